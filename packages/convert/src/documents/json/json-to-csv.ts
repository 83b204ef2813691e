import {
  type Column,
  exceeded,
  excerpt,
  is,
  keptColumns,
  type LimitOptions,
  type Row,
  type Rules,
  readerRules,
  type Sheet,
  Slots,
  say,
  setting,
  type Tree,
  uniqueNames,
  ValueFlattener,
} from '@sheetlift/core'
import { type CsvWriterOptions, csvWriter, toCsv } from '@sheetlift/writers'
import { Conversion, type ConversionResult, type TextInput } from '../conversion'
import { repeatedLength, type TableMeta } from '../table'
import { jsonText } from './json-text'
import { readTree, type TreeOptions, treeRules } from './read-tree'

export interface JsonToCsvOptions
  extends TreeOptions,
    CsvWriterOptions,
    Pick<LimitOptions, 'maxColumns' | 'maxAddedCells'> {
  /** A column for each nested value, as `address.city`, or JSON text in one cell. Default: `'flatten'`. */
  nested?: 'flatten' | 'json'
}

export const jsonToCsvRules: Rules<JsonToCsvOptions> = {
  ...csvWriter.rules,
  ...treeRules,
  maxColumns: readerRules.maxColumns,
  maxAddedCells: readerRules.maxAddedCells,
  nested: is.oneOf('flatten', 'json'),
}

/** A row for each item of an array, or one row for any other value. The columns are all keys, as first seen. */
export function jsonToCsv(source: TextInput, options?: JsonToCsvOptions): ConversionResult<TableMeta> {
  const conversion = new Conversion(source, options, jsonToCsvRules)
  const tree = readTree(conversion, 'json')
  const table = flatten(Array.isArray(tree) ? tree : tree === undefined ? [] : [tree], conversion)
  const { fields } = conversion.options
  if (fields && table.rowCount === 0) table.headers = [...new Set(fields)]
  conversion.expectOutput(repeatedLength(table, conversion.options))
  const csv = table.headers.length > 0 ? toCsv(table, conversion.options) : ''
  return conversion.result('json', 'csv', csv, { rows: table.rowCount, columns: [...(fields ?? table.headers)] })
}

const LIST_ITEM = /\.\d+(?:\.|$)/

function flatten(records: Tree[], conversion: Conversion<JsonToCsvOptions>): Sheet {
  const { context, options } = conversion
  const columns: Column[] = []
  const cells: Row[] = []
  let pathLength = 0
  function fieldOf(column: Column): number {
    if (columns.length >= context.limits.maxColumns) {
      throw exceeded(context.limits, 'maxColumns', say`, or set ${setting('nested', 'json')}`)
    }
    pathLength += column.key.length
    conversion.expectOutput(pathLength)
    column.field = columns.push(column) - 1
    return column.field
  }
  const slots = new Slots({ isMarkup: false, separator: '.' }, context.limits, Number.POSITIVE_INFINITY)
  const flattener = new ValueFlattener(slots, { fieldOf, take: (row) => cells.push(row) })
  function play(value: Tree, isRecord = false): void {
    if (!(value instanceof Map || Array.isArray(value))) flattener.scalar(value)
    else if (!isRecord && options.nested === 'json') flattener.scalar(jsonText(value, 0))
    else {
      flattener.enter(Array.isArray(value) && !isRecord)
      for (const [key, item] of value.entries()) {
        flattener.key(typeof key === 'number' ? `Column_${key + 1}` : key)
        play(item)
      }
      flattener.close()
    }
  }
  for (const record of records) play(record, true)

  const kept = keptColumns(columns)
  const given = cells.reduce((count, row) => count + row.length / 2, 0)
  // One record's long list gives every row its numbered columns, at a comma each. The output's limit bounds those.
  const counted = options.maxAddedCells === undefined ? kept.filter(({ key }) => !LIST_ITEM.test(key)) : kept
  context.addPadding(cells.length, counted.length, given)
  conversion.expectOutput(cells.length * kept.length)
  const headers = uniqueNames(kept.map(({ key }) => key))
  for (const [index, header] of headers.entries()) {
    if (header !== kept[index].key)
      context.warn('repeated_header', `A repeated header was renamed to "${excerpt(header)}".`)
  }
  function* rows(): Generator<Row> {
    for (const pairs of cells) {
      const byField: Row = new Array(columns.length)
      for (let at = 0; at < pairs.length; at += 2) byField[pairs[at] as number] = pairs[at + 1]
      yield kept.map(({ field }) => byField[field])
    }
  }
  return { name: 'Sheet1', headers, rowCount: cells.length, rows }
}
