import { randomUUID } from 'node:crypto'
import { win32 } from 'node:path'
import type { Warning } from '@sheetlift/core'
import { OUTPUT_FORMATS, type OutputFormat, outputFormatNamed, safeName } from '@sheetlift/writers'
import * as z from 'zod'
import { invalidRequest } from '../errors'
import { convertOptions } from '../requests/options'
import { writeTables } from '../requests/tables'
import { leadingWarnings } from '../requests/wording'
import { type Reply, warning } from './route'
import { fileSchema, MULTIPART, uploadRoute } from './upload-route'

/** By default, nginx refuses an answer whose headers take more than 4 kB. */
const WARNINGS_ROOM = 2000

export const DOWNLOAD_HEADERS = {
  'Content-Disposition': "The upload's name, made safe, with the format's extension",
  'X-Warning-Count': 'How many warnings there are',
  'X-Warnings': `A JSON array of the first warnings, as many as fit in ${WARNINGS_ROOM} bytes. warnings=body gives all`,
}

const format = z.preprocess(
  (name) => (typeof name === 'string' ? (outputFormatNamed(name) ?? name) : name),
  z.enum(Object.keys(OUTPUT_FORMATS) as OutputFormat[]),
)

export const convertRoute = uploadRoute({
  summary: 'The sheets of a file of any readable format, as a file of another',
  options: convertOptions,
  fields: {
    to: format.optional().describe('The format to write. Default: md'),
    warnings: z.enum(['header', 'body']).optional().describe('With body, the answer is a form of file and warnings'),
  },
  downloads: {
    ...Object.fromEntries(Object.values(OUTPUT_FORMATS).map(({ mediaType }) => [mediaType, z.unknown()])),
    [MULTIPART]: z.object({ file: fileSchema, warnings: z.array(warning) }),
  },
  headers: DOWNLOAD_HEADERS,
  async reply(upload, { to = 'md', warnings: place }) {
    if (upload.options && 'to' in upload.options) throw invalidRequest('Send to beside the options, not among them.')
    const warnings: Warning[] = []
    const pieces = writeTables(upload, to, warnings)
    const isLines = to === 'json' && (upload.options as { lines?: boolean } | undefined)?.lines
    const { extension, mediaType } = OUTPUT_FORMATS[isLines ? 'jsonl' : to]
    const type = mediaType.startsWith('text/') ? `${mediaType}; charset=utf-8` : mediaType
    // The Windows form knows both separators.
    const name = `${safeName(win32.parse(upload.fileName ?? '').name)}.${extension}`
    if (place === 'body') return asForm(pieces, name, type, warnings)
    return {
      pieces,
      headers: () => ({
        'Content-Type': type,
        'Content-Disposition': `attachment; filename="${name.replace(/[^ -~]/gu, '_')}"; filename*=UTF-8''${encodeURIComponent(name)}`,
        'X-Warning-Count': String(warnings.length),
        'X-Warnings': `[${leadingWarnings(warnings, WARNINGS_ROOM, asciiJson).join(',')}]`,
      }),
    }
  },
})

const asciiJson = (value: object): string =>
  JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

function asForm(file: Reply['pieces'], name: string, type: string, warnings: Warning[]): Reply {
  const boundary = randomUUID()
  const opening = `--${boundary}\r\nContent-Disposition: form-data; name=`
  async function* pieces() {
    yield `${opening}"file"; filename="${name}"\r\nContent-Type: ${type}\r\n\r\n`
    yield* file
    yield `\r\n${opening}"warnings"\r\nContent-Type: application/json\r\n\r\n`
    yield `${JSON.stringify(warnings)}\r\n--${boundary}--\r\n`
  }
  return {
    pieces: pieces(),
    headers: () => ({
      'Content-Type': `${MULTIPART}; boundary=${boundary}`,
      'X-Warning-Count': String(warnings.length),
    }),
  }
}
