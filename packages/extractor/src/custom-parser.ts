import { checkOptions, excerpt, is, SheetliftError, type Warning } from '@sheetlift/core'
import type { DetectedHeader, Field, OutgoingSheet } from './extraction'
import { filesTaken } from './match'
import { type DeliveryOptions, settingsFrom } from './options'
import { type ExtractorPlugin, operationFor, toPlugin } from './plugin'
import { fieldKeys, fieldsFor, normalizeKey } from './workbook/keys'

export interface ParsedSheet {
  headers: string[]
  /** Field descriptions, by header. */
  descriptions?: Record<string, string | null> | null
  /** Rows of `{ <header>: { value, messages? } }`. */
  data: Record<string, unknown>[]
  metadata?: object | null
}

export type ParsedWorkbook = Record<string, ParsedSheet>

/** What a parser is given beside the plugin's own options. */
export interface ParserArguments {
  fileId: string
  fileName: string
  fileExt: string
  headerSelectionEnabled: boolean
  /** Asks the platform which of these rows is the header. */
  getHeaders(options: object, data: string[][]): Promise<DetectedHeader>
  /** Adds a warning to the job's outcome. */
  onWarning(warning: Warning): void
}

/**
 * Makes a listener plugin of your own parser, with the signature of `@flatfile/util-extractor`'s `Extractor`.
 *
 * @example
 * listener.use(
 *   Extractor('.log', 'log', (buffer) => ({
 *     Lines: { headers: ['Text'], data: String(buffer).split('\n').map((value) => ({ Text: { value } })) },
 *   })),
 * )
 */
export function Extractor<Options extends object = object>(
  fileExt: string | RegExp,
  type: string,
  parseBuffer: (buffer: Buffer, options: Options & ParserArguments) => ParsedWorkbook | Promise<ParsedWorkbook>,
  options?: Options & DeliveryOptions & Partial<Pick<ParserArguments, 'onWarning'>>,
): ExtractorPlugin {
  if (typeof parseBuffer !== 'function') throw new SheetliftError('invalid_option', 'parseBuffer must be a function.')
  const settings = settingsFrom(options)
  checkOptions(options ?? {}, { onWarning: is.function })
  return toPlugin({
    operation: operationFor(type),
    settings,
    noSheets: 'plugins.extraction.noSheets',
    ...filesTaken(fileExt, settings.extensions),
    async parse(source, { file, headerSelectionEnabled, getHeaders, onWarning }) {
      const buffer = Buffer.alloc(source.size)
      let length = 0
      for (const chunk of source.chunks()) {
        buffer.set(chunk, length)
        length += chunk.length
      }
      function warn(warning: Warning): void {
        onWarning(warning)
        options?.onWarning?.(warning)
      }
      const capture = await parseBuffer(buffer, {
        ...(options as Options),
        fileId: file.id,
        fileName: file.name,
        fileExt: file.ext,
        headerSelectionEnabled,
        getHeaders,
        onWarning: warn,
      })
      if (!isRecord(capture)) throw badCapture('no object of sheets by name')
      return { sheets: Object.entries(capture).map(([name, sheet]) => toOutgoing(name, sheet, warn)), close() {} }
    },
  })
}

function toOutgoing(name: string, sheet: ParsedSheet, warn: ParserArguments['onWarning']): OutgoingSheet {
  if (!Array.isArray(sheet?.headers) || !Array.isArray(sheet.data)) {
    throw badCapture(`a sheet "${excerpt(name)}" without the arrays headers and data`)
  }
  const badRow = sheet.data.findIndex((record) => !isRecord(record))
  if (badRow !== -1) throw badCapture(`a sheet "${excerpt(name)}" whose row ${badRow + 1} is not an object`)

  const headers = sheet.headers.map((header) => String(header ?? ''))
  const fields = fieldsFor(headers, sheet.descriptions ?? {})
  const { keys, homeless } = keysByProperty(headers, fields, sheet.data)
  if (homeless.length > 0) {
    const message = `The parser gave values for ${excerpt(homeless.join(', '), 200)}, but no such header. They have no column.`
    warn({ code: 'value_without_header', message, count: 1, sheet: name })
  }
  return {
    name,
    fields,
    rowCount: sheet.data.length,
    metadata: sheet.metadata ?? undefined,
    *records() {
      for (const record of sheet.data) {
        const cells = Object.entries(record).filter(([, cell]) => cell !== undefined)
        yield `{${cells.map(([property, cell]) => `${JSON.stringify(keys.get(property))}:${cellText(cell)}`).join()}}`
      }
    },
  }
}

/**
 * A property belongs to the header that it equals, or else to a free field that it normalises to.
 * Any other keeps a key of its own, so that it cannot overwrite a column.
 */
function keysByProperty(headers: string[], fields: Field[], data: ParsedSheet['data']) {
  const unplaced = new Set<string>()
  for (const record of data) for (const property of Object.keys(record)) unplaced.add(property)

  const keys = new Map<string, string>()
  const freeKeys = new Set<string>()
  fields.forEach(({ key }, column) => {
    if (unplaced.delete(headers[column])) keys.set(headers[column], key)
    else freeKeys.add(key)
  })
  for (const property of unplaced) {
    const key = normalizeKey(property)
    if (!freeKeys.delete(key)) continue
    keys.set(property, key)
    unplaced.delete(property)
  }
  const homeless = [...unplaced]
  const extraKeys = fieldKeys([...headers, ...homeless]).slice(headers.length)
  for (const [index, property] of homeless.entries()) keys.set(property, extraKeys[index])
  return { keys, homeless }
}

function cellText(cell: unknown): string {
  return JSON.stringify(isRecord(cell) && !(cell instanceof Date) ? cell : { value: cell })
}

function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function badCapture(what: string): SheetliftError {
  return new SheetliftError('invalid_input', `The parser returned ${what}.`)
}
