import type { Sheet } from '@sheetlift/core'
import { awaitTables, FORMAT_NAMES, type ReadTablesOptions } from '@sheetlift/formats/browser'
import * as z from 'zod'
import { extractOptions } from '../requests/options'
import { metaText, responseOf } from './route'
import { uploadRoute } from './upload-route'

const sheet = z.object({
  headers: z.array(z.string()),
  data: z.array(z.record(z.string(), z.object({ value: z.union([z.string(), z.number(), z.boolean(), z.null()]) }))),
  metadata: z.looseObject({}).optional(),
})

export const extractRoute = uploadRoute({
  summary: 'The sheets of a file of any readable format',
  options: extractOptions,
  response: responseOf('sheets', z.record(z.string(), sheet), {
    format: z.enum(FORMAT_NAMES),
    sheets: z.array(z.string()),
  }),
  async reply({ input, fileName, options }) {
    const allowed = extractOptions.parse(options) as ReadTablesOptions
    const { sheets, detected, warnings } = await awaitTables(input, { ...allowed, fileName })
    function* pieces(): Generator<string> {
      yield '{"sheets":{'
      for (const [index, sheet] of sheets.entries()) {
        yield `${index > 0 ? ',' : ''}${JSON.stringify(sheet.name)}:`
        yield* sheetText(sheet)
      }
      yield `},"meta":${metaText({ format: detected.format, sheets: sheets.map(({ name }) => name) }, warnings)}}`
    }
    return { pieces: pieces() }
  },
})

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
