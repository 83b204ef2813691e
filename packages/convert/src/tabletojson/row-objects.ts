import { recordMaker, setOwn, uniqueNames } from '@sheetlift/core'
import { textOf } from '@sheetlift/plugin-html-table/syntax'
import { type GridRow, markupOf } from './grid-row'
import { splitTable } from './heading-rows'
import { keepsCellMarkup, type TableToJsonOptions } from './options'

export type TableRow = Record<string, string>

/** One table's result. A row that has no cell in any kept column gives no object. */
export function toRowObjects(rows: GridRow[], options: TableToJsonOptions): TableRow[] {
  const { labels, repeated, data } = splitTable(rows, options)
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0)
  const columns = keptColumns(width, options)
  const keys = keysOf(columns, labels, options)
  const read = keepsCellMarkup(options) ? markupOf : textOf
  const newRow = recordMaker<string>(keys)
  const objects: TableRow[] = []

  const add = ({ cells }: GridRow): void => {
    let object: TableRow | undefined
    for (let index = 0; index < keys.length && columns[index] < cells.length; index++) {
      const cell = cells[columns[index]]
      if (cell === undefined) continue
      object ??= newRow()
      setOwn(object, keys[index], read(cell))
    }
    if (object) objects.push(object)
  }
  if (repeated) add(repeated)
  const most = objects.length + (options.limitrows || data.length)
  for (let index = 0; index < data.length && objects.length < most; index++) add(data[index])
  return objects
}

function keptColumns(width: number, { onlyColumns, ignoreColumns }: TableToJsonOptions): number[] {
  const listed = new Set(onlyColumns ?? ignoreColumns)
  return [...Array(width).keys()].filter((column) => listed.has(column) === Boolean(onlyColumns))
}

/** Fewer than `columns` when the `headings` option is short. */
function keysOf(columns: number[], labels: string[], options: TableToJsonOptions): string[] {
  if (options.forceIndexAsNumber) return columns.map(String)
  const given = options.headings?.slice(0, columns.length) ?? columns.map((column) => labels[column] ?? '')
  const written = given.filter(Boolean)
  const names = options.countDuplicateHeadings === false ? written : uniqueNames(written)
  // A heading such as `1` must not lose its values to the unnamed column 1.
  const indexes = uniqueNames(
    given.flatMap((label, index) => (label ? [] : [String(columns[index])])),
    names,
  )
  let nextName = 0
  let nextIndex = 0
  return given.map((label) => (label ? names[nextName++] : indexes[nextIndex++]))
}
