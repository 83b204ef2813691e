import type { Sheet } from '@sheetlift/core'
import { awaitTables, FORMAT_NAMES, type ReadTablesOptions } from '@sheetlift/formats/browser'
import * as z from 'zod'
import { invalidRequest } from '../errors'
import { readParts } from './multipart'
import { extractOptions } from './options'
import {
  mediaTypeOf,
  metaText,
  parseJson,
  type RequestHead,
  type Route,
  responseOf,
  unsupportedType,
  validate,
} from './route'

const MULTIPART = 'multipart/form-data'

const file = z.instanceof(Uint8Array).meta({ type: 'string', contentMediaType: 'application/octet-stream' })
const form = z.object({ file, options: extractOptions })
const query = z.object({
  filename: z.string().optional().describe("The file's name. Required with raw bytes"),
  options: z.string().optional().describe('The options as JSON text, for raw bytes'),
})

const sheet = z.object({
  headers: z.array(z.string()),
  data: z.array(z.record(z.string(), z.object({ value: z.union([z.string(), z.number(), z.boolean(), z.null()]) }))),
  metadata: z.looseObject({}).optional(),
})

export const extractRoute: Route = {
  summary: 'The sheets of a file of any readable format',
  bodies: { [MULTIPART]: form, 'application/octet-stream': file },
  query,
  response: responseOf('sheets', z.record(z.string(), sheet), {
    format: z.enum(FORMAT_NAMES),
    sheets: z.array(z.string()),
  }),
  checkHead(head) {
    const type = mediaTypeOf(head.contentType)
    if (type === MULTIPART || validate(query, head.query).filename) return
    const ways = `Send ${MULTIPART} with a file field, or the file's bytes with ?filename=.`
    throw type === 'application/json' ? unsupportedType(ways) : invalidRequest(`The filename is missing. ${ways}`)
  },
  async read(body, head) {
    const { bytes, fileName, optionsText } = await uploadOf(body, head)
    const given = optionsText ? parseJson(optionsText, 'The field options') : undefined
    const { file, options } = validate(form, { file: bytes, options: given })
    const { sheets, detected, warnings } = await awaitTables(file, { ...(options as ReadTablesOptions), fileName })
    return function* () {
      yield '{"sheets":{'
      for (const [index, sheet] of sheets.entries()) {
        yield `${index > 0 ? ',' : ''}${JSON.stringify(sheet.name)}:`
        yield* sheetText(sheet)
      }
      yield `},"meta":${metaText({ format: detected.format, sheets: sheets.map(({ name }) => name) }, warnings)}}`
    }
  },
}

async function uploadOf(
  body: Buffer,
  { contentType, query }: RequestHead,
): Promise<{ bytes?: Buffer; fileName?: string; optionsText?: string }> {
  if (mediaTypeOf(contentType) !== MULTIPART)
    return { bytes: body, fileName: query.filename, optionsText: query.options }
  const parts = await readParts(body, contentType)
  const [file, options] = ['file', 'options'].map((field) => {
    const named = parts.filter(({ name }) => name === field)
    if (named.length > 1) throw invalidRequest(`The field ${field} is given ${named.length} times. Send one.`)
    return named.at(0)
  })
  return {
    bytes: file?.bytes,
    fileName: query.filename || file?.fileName,
    optionsText: options?.bytes.toString() ?? query.options,
  }
}

/** A sheet's capture, written from its rows: an object would move a key such as `2020` to the front. */
function* sheetText({ headers, metadata, rows }: Sheet): Generator<string> {
  const openings = headers.map((header) => `${JSON.stringify(header)}:{"value":`)
  yield `{"headers":${JSON.stringify(headers)},"data":[`
  let comma = ''
  for (const row of rows()) {
    let cells = ''
    for (const [column, value] of row.entries())
      if (value !== undefined) cells += `${cells && ','}${openings[column]}${JSON.stringify(value)}}`
    yield `${comma}{${cells}}`
    comma = ','
  }
  yield metadata ? `],"metadata":${JSON.stringify(metadata)}}` : ']}'
}
