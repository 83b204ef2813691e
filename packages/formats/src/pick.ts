import {
  excerpt,
  is,
  messageOf,
  type ReaderOptions,
  type Row,
  type Rules,
  type Sheet,
  SheetliftError,
  type SheetMetadata,
  uniqueNames,
} from '@sheetlift/core'

export interface PickOptions {
  /** One sheet, by its exact name. */
  sheet?: string
  /** The columns to keep, in this order. */
  columns?: readonly string[]
  /** Each is `NAME=REGEX`, unanchored and case-sensitive. A row must pass them all. */
  filters?: readonly string[]
}

export const pickRules: Rules<PickOptions> = {
  sheet: is.string,
  columns: is.listOf(is.string),
  filters: is.listOf(is.string),
}

interface Filter {
  column: string
  pattern: RegExp
}

type Total = NonNullable<SheetMetadata['totalRows']>[number]

const NAMES_SHOWN = 50

export const picksAnything = ({ sheet, columns, filters }: PickOptions): boolean =>
  sheet !== undefined || Boolean(columns?.length || filters?.length)

export function parseFilter(filter: string): Filter {
  const split = filter.indexOf('=')
  const refuse = (problem: string): SheetliftError =>
    new SheetliftError('invalid_option', `The filter "${excerpt(filter)}" ${problem}`)
  if (split < 0) throw refuse('must have the form NAME=REGEX.')
  try {
    return { column: filter.slice(0, split), pattern: new RegExp(filter.slice(split + 1)) }
  } catch (error) {
    throw refuse(`has a bad pattern. ${messageOf(error)}.`)
  }
}

/** Rows are filtered and cut as they are read, so this holds none of them. */
export function pickSheets(all: Sheet[], options: PickOptions & Pick<ReaderOptions, 'onWarning'>): Sheet[] {
  const { sheet: name, columns = [] } = options
  const filters = options.filters?.map(parseFilter) ?? []
  const sheets = name === undefined ? all : all.filter((sheet) => sheet.name === name)
  if (name !== undefined && sheets.length === 0) {
    throw noSuch('sheet', name, new Set(all.map((sheet) => sheet.name)))
  }
  if (sheets.length === 0 || (columns.length === 0 && filters.length === 0)) return sheets

  const known = new Set(sheets.flatMap(({ headers }) => headers))
  const unknown = [...filters.map(({ column }) => column), ...columns].find((column) => !known.has(column))
  if (unknown !== undefined) throw noSuch('column', unknown, known)

  return sheets.flatMap((sheet) => {
    const has = (column: string): boolean => sheet.headers.includes(column)
    const lacked = filters.find(({ column }) => !has(column))?.column ?? (columns.some(has) ? undefined : columns[0])
    if (lacked === undefined) return withColumns(withFilters(sheet, filters), columns.filter(has))
    const message = `The sheet has no column "${excerpt(lacked)}", and was left out.`
    options.onWarning?.({ code: 'sheet_left_out', message, count: 1, sheet: sheet.name })
    return []
  })
}

function withFilters(sheet: Sheet, filters: Filter[]): Sheet {
  if (filters.length === 0) return sheet
  const tests = filters.map(({ column, pattern }) => ({ index: sheet.headers.indexOf(column), pattern }))
  const passes = (row: Row) => tests.every(({ index, pattern }) => pattern.test(String(row[index] ?? '')))
  function* rows(): Iterable<Row> {
    for (const row of sheet.rows()) if (passes(row)) yield row
  }
  // A total's index moves up with its row, or goes with it.
  const totalRows = sheet.metadata?.totalRows?.map(({ row, cells }): Total => ({ row, cells }))
  const totalAt = new Map(sheet.metadata?.totalRows?.map(({ index }, at) => [index, totalRows?.[at]]))
  let rowCount = 0
  let index = 0
  for (const row of sheet.rows()) {
    const total = totalAt.get(index++)
    if (!passes(row)) continue
    if (total) total.index = rowCount
    rowCount++
  }
  return { ...sheet, rowCount, rows, ...(totalRows && { metadata: { ...sheet.metadata, totalRows } }) }
}

function withColumns(sheet: Sheet, columns: string[]): Sheet {
  if (columns.length === 0) return sheet
  const indexes = columns.map((column) => sheet.headers.indexOf(column))
  return {
    ...sheet,
    headers: uniqueNames(columns),
    *rows() {
      for (const row of sheet.rows()) yield indexes.map((index) => row[index])
    },
  }
}

function noSuch(kind: 'sheet' | 'column', name: string, known: Set<string>): SheetliftError {
  const shown = [...known].slice(0, NAMES_SHOWN).map((each) => `"${excerpt(each)}"`)
  if (known.size > NAMES_SHOWN) shown.push(`and ${known.size - NAMES_SHOWN} more`)
  const there = known.size === 0 ? 'The file has none.' : `The ${kind}s are ${shown.join(', ')}.`
  return new SheetliftError('invalid_option', `There is no ${kind} named "${excerpt(name)}". ${there}`)
}
