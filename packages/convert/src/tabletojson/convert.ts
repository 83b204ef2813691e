import { bytesSource, type ParserInput, SheetliftError, toSource } from '@sheetlift/core'
import { fetchPage } from './fetch-page'
import { checked, type TableToJsonOptions } from './options'
import { readPage } from './read-page'
import type { TableRow } from './row-objects'

export type CallbackFunction<Row = TableRow, Result = unknown> = (tables: Row[][]) => Result

/** One array of row objects for each table that has data. Values are strings; `Row` is the caller's word for them. */
export function convert<Row = TableRow>(html: ParserInput, options?: TableToJsonOptions): Row[][] {
  return readPage(toSource(html), checked(options)) as Row[][]
}

/** Fetches a page and converts it. With a callback, the promise is of what the callback returns. */
export function convertUrl<Row = TableRow>(url: string | URL, options?: TableToJsonOptions): Promise<Row[][]>
export function convertUrl<Row = TableRow, Result = unknown>(
  url: string | URL,
  callback: CallbackFunction<Row, Result>,
): Promise<Awaited<Result>>
export function convertUrl<Row = TableRow, Result = unknown>(
  url: string | URL,
  options: TableToJsonOptions | undefined,
  callback: CallbackFunction<Row, Result>,
): Promise<Awaited<Result>>
export function convertUrl<Row = TableRow, Result = Row[][]>(
  url: string | URL,
  optionsOrCallback?: TableToJsonOptions | CallbackFunction<Row, Result>,
  callback?: CallbackFunction<Row, Result>,
): Promise<Row[][] | Awaited<Result>>
export async function convertUrl(
  url: string | URL,
  second?: TableToJsonOptions | CallbackFunction,
  third?: CallbackFunction,
): Promise<unknown> {
  const [given, callback] = typeof second === 'function' ? [undefined, second] : [second, third]
  const options = checked(given)
  if (callback && typeof callback !== 'function') {
    throw new SheetliftError('invalid_option', `The callback must be a function, not ${typeof callback}.`)
  }
  const { bytes, ...served } = await fetchPage(url, options)
  const tables = readPage(bytesSource(bytes), options, served)
  return callback ? callback(tables) : tables
}

// biome-ignore lint/complexity/noStaticOnlyClass: tabletojson's users import this class.
export class Tabletojson {
  static convert = convert
  static convertUrl = convertUrl
}
