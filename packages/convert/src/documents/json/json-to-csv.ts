import {
  exceeded,
  excerpt,
  is,
  type LimitOptions,
  type Row,
  type Rules,
  readerRules,
  uniqueNames,
} from '@sheetlift/core'
import { ExactNumber, type Tree } from '@sheetlift/plugin-json/parser'
import { type CsvWriterOptions, csvWriter, toCsv } from '@sheetlift/writers'
import { Conversion, type ConversionResult, type TextInput } from '../conversion'
import { repeatedLength, type Table, type TableMeta, toSheet } from '../table'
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
  if (fields && table.rows.length === 0) table.headers = [...new Set(fields)]
  conversion.expectOutput(repeatedLength(table, conversion.options))
  const csv = table.headers.length > 0 ? toCsv(toSheet(table), conversion.options) : ''
  return conversion.result('json', 'csv', csv, { rows: table.rows.length, columns: [...(fields ?? table.headers)] })
}

/** A place in a record. `{ "a.b": 1 }` and `{ "a": { "b": 2 } }` have one name but two places. */
interface Slot {
  path: string
  isColumn?: boolean
  /** Some record has a value here, other than null, `[]` or `{}`. */
  filled?: boolean
  children?: Map<string | number, Slot>
}

function flatten(records: Tree[], conversion: Conversion<JsonToCsvOptions>): Table {
  const { context, options } = conversion
  const root: Slot = { path: 'value' }
  const slots: Slot[] = []
  let pathLength = 0
  let given = 0

  function childOf(parent: Slot, step: string | number): Slot {
    const key = parent === root && typeof step === 'number' ? `Column_${step + 1}` : String(step)
    parent.children ??= new Map()
    let slot = parent.children.get(key)
    if (!slot) {
      slot = { path: parent === root ? key : `${parent.path}.${key}` }
      parent.children.set(key, slot)
    }
    return slot
  }
  function put(row: Map<Slot, Row[number]>, slot: Slot, value: Tree): void {
    const isNested = value instanceof Map || Array.isArray(value)
    const isEmpty = isNested && (value instanceof Map ? value.size : value.length) === 0
    if (isNested && (slot === root || (!isEmpty && options.nested !== 'json'))) {
      for (const [key, item] of value.entries()) put(row, childOf(slot, key), item)
      return
    }
    if (!slot.isColumn) {
      slot.isColumn = true
      slots.push(slot)
      if (slots.length > context.limits.maxColumns)
        throw exceeded(context.limits, 'maxColumns', ", or set nested to 'json'")
      pathLength += slot.path.length
      conversion.expectOutput(pathLength)
    }
    slot.filled ||= value !== null && !isEmpty
    given++
    if (isNested) row.set(slot, options.nested === 'json' ? jsonText(value, 0) : '')
    else row.set(slot, value instanceof ExactNumber ? value.text : value)
  }

  const cells = records.map((record) => {
    const row = new Map<Slot, Row[number]>()
    put(row, root, record)
    return row
  })
  // A null where other records have an object needs no column of its own.
  const kept = slots.filter(({ filled, children }) => filled || !children)
  context.addCells(Math.max(0, cells.length * kept.length - given))
  const headers = uniqueNames(kept.map(({ path }) => path))
  for (const [index, header] of headers.entries()) {
    if (header !== kept[index].path)
      context.warn('repeated_header', `A repeated header was renamed to "${excerpt(header)}".`)
  }
  return { headers, rows: cells.map((row) => kept.map((slot) => row.get(slot))) }
}
