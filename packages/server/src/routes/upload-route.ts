import * as z from 'zod'
import { invalidRequest } from '../errors'
import { readParts } from './multipart'
import { mediaTypeOf, parseJson, type Reply, type RequestHead, type Route, unsupportedType, validate } from './route'

export const MULTIPART = 'multipart/form-data'

export const fileSchema = z
  .instanceof(Uint8Array)
  .meta({ type: 'string', contentMediaType: 'application/octet-stream' })

interface Upload {
  input: Uint8Array
  fileName?: string
  /** As they were sent. Those that the route knows have the right types. */
  options?: object
}

interface Definition<Fields extends z.ZodRawShape>
  extends Pick<Route, 'summary' | 'response' | 'downloads' | 'headers'> {
  options: z.ZodType
  /** Texts that may stand in the form or in the query. */
  fields?: Fields
  reply(upload: Upload, fields: z.output<z.ZodObject<Fields>>): Promise<Reply>
}

/** A route that takes a file, in a form or as the whole body. */
export function uploadRoute<Fields extends z.ZodRawShape>(definition: Definition<Fields>): Route {
  const { options, fields = {} as Fields, reply, ...described } = definition
  const form = z.object({ file: fileSchema, options })
  const query = z.object({
    filename: z.string().optional().describe("The file's name. Required with raw bytes"),
    options: z.string().optional().describe('The options as JSON text, for raw bytes'),
  })
  const wholeQuery = query.extend(fields as z.ZodRawShape)
  return {
    ...described,
    bodies: { [MULTIPART]: form.extend(fields), 'application/octet-stream': fileSchema },
    query: wholeQuery,
    checkHead(head) {
      const type = mediaTypeOf(head.contentType)
      validate(wholeQuery, head.query)
      if (type === MULTIPART || head.query.filename) return
      const ways = `Send ${MULTIPART} with a file field, or the file's bytes with ?filename=.`
      throw type === 'application/json' ? unsupportedType(ways) : invalidRequest(`The filename is missing. ${ways}`)
    },
    async read(body, head) {
      const { bytes, fileName, texts } = await unpack(body, head, ['options', ...Object.keys(fields)])
      const given = texts.options ? parseJson(texts.options, 'The field options') : undefined
      const { file } = validate(form, { file: bytes, options: given })
      return reply({ input: file, fileName, options: given as object }, validate(z.object(fields), texts))
    },
  }
}

async function unpack(
  body: Buffer,
  { contentType, query }: RequestHead,
  textFields: string[],
): Promise<{ bytes?: Buffer; fileName?: string; texts: Record<string, string | undefined> }> {
  if (mediaTypeOf(contentType) !== MULTIPART) return { bytes: body, fileName: query.filename, texts: query }
  const parts = await readParts(body, contentType)
  function only(field: string) {
    const named = parts.filter(({ name }) => name === field)
    if (named.length > 1) throw invalidRequest(`The field ${field} is given ${named.length} times. Send one.`)
    return named.at(0)
  }
  const file = only('file')
  return {
    bytes: file?.bytes,
    fileName: query.filename || file?.fileName,
    texts: Object.fromEntries(textFields.map((field) => [field, only(field)?.bytes.toString() ?? query[field]])),
  }
}
