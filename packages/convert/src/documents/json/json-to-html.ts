import { is, type LimitOptions, type ReadContext, type Rules, readerRules, uniqueNames } from '@sheetlift/core'
import { ExactNumber, type Tree } from '@sheetlift/plugin-json/parser'
import { escapeHtml } from '@sheetlift/writers'
import { Conversion, type ConversionResult, type TextInput } from '../conversion'
import { readTree, type TreeOptions, treeRules } from './read-tree'

export interface JsonToHtmlOptions extends TreeOptions, Pick<LimitOptions, 'maxAddedCells'> {
  /** The markup of the top level. Default: by its shape. */
  format?: 'table' | 'list' | 'definition'
  /** The top table's `<caption>`, or a `<figcaption>` above anything else. */
  caption?: string
  /** Puts `scope="col"` on header cells. Default: `false`. */
  scope?: boolean
}

export interface JsonMeta {
  type: 'array' | 'object' | 'string' | 'number' | 'boolean' | 'null'
  /** An array's length, else 1. */
  rowCount: number
  /** The table's columns, or the object's keys. */
  keys: readonly string[]
}

export const jsonToHtmlRules: Rules<JsonToHtmlOptions> = {
  ...treeRules,
  maxAddedCells: readerRules.maxAddedCells,
  format: is.oneOf('table', 'list', 'definition'),
  caption: is.string,
  scope: is.boolean,
}

type Mapping = Map<string, Tree>

/** An array of objects is a table, any other array a list, and an object a definition list, at every level. */
export function jsonToHtml(source: TextInput, options?: JsonToHtmlOptions): ConversionResult<JsonMeta> {
  const conversion = new Conversion(source, options, jsonToHtmlRules)
  const tree = readTree(conversion, 'json')
  if (tree === undefined)
    return conversion.result<JsonMeta>('json', 'html', '', { type: 'null', rowCount: 0, keys: [] })

  const { format = shapeOf(tree), caption, scope = false } = conversion.options
  const writer = new Writer(scope, conversion.context)
  const type = typeOf(tree)
  const records = format === 'table' || shapeOf(tree) === 'table' ? asRecords(tree) : undefined
  const keys = records ? columnsOf(records) : tree instanceof Map ? [...tree.keys()] : []

  let html: string
  if (records && format === 'table') html = writer.table(records, caption)
  else {
    html = format ? writer.as(format, tree) : `<span class="json-${type}">${writer.value(tree)}</span>`
    if (caption) html = `<figure><figcaption>${escapeHtml(caption)}</figcaption>${html}</figure>`
  }
  return conversion.result('json', 'html', html, { type, rowCount: Array.isArray(tree) ? tree.length : 1, keys })
}

function typeOf(tree: Tree): JsonMeta['type'] {
  if (tree === null) return 'null'
  if (tree instanceof ExactNumber) return 'number'
  return Array.isArray(tree) ? 'array' : (typeof tree as JsonMeta['type'])
}

function shapeOf(tree: Tree): JsonToHtmlOptions['format'] {
  if (Array.isArray(tree)) return tree.length > 0 && tree.every((item) => item instanceof Map) ? 'table' : 'list'
  return tree instanceof Map ? 'definition' : undefined
}

/** An item that is no object gets a column of its own. */
function asRecords(tree: Tree): Mapping[] {
  const items = Array.isArray(tree) ? tree : [tree]
  const [bare] = uniqueNames(['value'], columnsOf(items.filter((item) => item instanceof Map)))
  return items.map((item) => (item instanceof Map ? item : new Map([[bare, item]])))
}

function columnsOf(records: Mapping[]): string[] {
  const columns = new Set<string>()
  for (const record of records) for (const key of record.keys()) columns.add(key)
  return [...columns]
}

class Writer {
  constructor(
    private readonly scope: boolean,
    private readonly context: ReadContext,
  ) {}

  value(tree: Tree): string {
    const shape = shapeOf(tree)
    return shape ? this.as(shape, tree) : escapeHtml(String(tree)).replace(/\r\n?|\n/g, '<br>')
  }

  as(format: JsonToHtmlOptions['format'], tree: Tree): string {
    if (format === 'table') return this.table(tree as Mapping[])
    let items = ''
    for (const [key, item] of (tree instanceof Map || Array.isArray(tree) ? tree : [tree]).entries()) {
      const name = escapeHtml(String(key))
      if (format === 'definition') items += `<dt>${name}</dt><dd>${this.value(item)}</dd>`
      else items += `<li>${tree instanceof Map ? `<strong>${name}:</strong> ` : ''}${this.value(item)}</li>`
    }
    return format === 'definition' ? `<dl>${items}</dl>` : `<ul>${items}</ul>`
  }

  table(records: Mapping[], caption?: string): string {
    const columns = columnsOf(records)
    let html = caption ? `<table><caption>${escapeHtml(caption)}</caption>` : '<table>'
    html += '<thead><tr>'
    for (const column of columns) html += `<th${this.scope ? ' scope="col"' : ''}>${escapeHtml(column)}</th>`
    html += '</tr></thead><tbody>'
    for (const record of records) {
      this.context.addPadding(1, columns.length, record.size)
      html += '<tr>'
      for (const column of columns)
        html += `<td>${record.has(column) ? this.value(record.get(column) ?? null) : ''}</td>`
      html += '</tr>'
    }
    return `${html}</tbody></table>`
  }
}
