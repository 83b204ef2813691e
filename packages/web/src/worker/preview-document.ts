import { markdownToHtml } from '@sheetlift/convert'
import { readTables } from '@sheetlift/formats/browser'
import { parseFragment, type DefaultTreeAdapterTypes as Tree } from 'parse5'
import type { Markup, MarkupElement } from './cell-extras'
import { keepTables, type StoredTable, type TableHandle } from './table-store'

export interface DocumentPreview {
  markup: Markup[]
  tables: TableHandle[]
  isCut: boolean
}

const BYTES_SHOWN = 500_000
const MOST_PAGED_TABLES = 50
const TAGS = new Set(
  'b blockquote br caption code dd del div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i ins kbd li mark ol p pre q s small strong sub sup table tbody td tfoot th thead tr u ul'.split(
    ' ',
  ),
)
const ATTRIBUTES = new Set(['colspan', 'rowspan', 'start', 'dir'])

/** Renders a result of `convertDocument`. */
export async function previewDocument(result: { blob: Blob; extension: string }): Promise<DocumentPreview> {
  const { blob, extension } = result
  const text = await blob.slice(0, extension === 'csv' ? blob.size : BYTES_SHOWN).text()
  const tables: StoredTable[] = []
  let markup: Markup[] = [element('pre', [text])]
  if (extension === 'csv' && text.trim() !== '') {
    tables.push(...readTables(text, { format: 'csv', delimiter: ',', header: 1 }).sheets)
    markup = tables.map((_, table) => ({ table }))
  } else if (extension === 'html' || extension === 'md') {
    const html = extension === 'md' ? markdownToHtml(text).content : text
    markup = withPagedTables(parseFragment(html).childNodes.flatMap(markupOf), tables)
  }
  return { markup, tables: keepTables('preview', tables), isCut: extension !== 'csv' && blob.size > BYTES_SHOWN }
}

const element = (tag: string, children: Markup[], attributes = {}): MarkupElement => ({ tag, attributes, children })
const isElement = (node: Markup): node is MarkupElement => typeof node === 'object' && 'tag' in node

function markupOf(node: Tree.ChildNode): Markup[] {
  if ('value' in node) return [node.value]
  if (!('tagName' in node)) return []
  const { tagName, attrs } = node
  const attribute = (wanted: string): string => attrs.find(({ name }) => name === wanted)?.value ?? ''
  if (tagName === 'img') {
    return [
      element('span', [`Image: ${attribute('alt') || 'not loaded'}`], { class: 'image', title: attribute('src') }),
    ]
  }
  const children = node.childNodes.flatMap(markupOf)
  if (tagName === 'a') return [element('span', children, { class: 'link', title: attribute('href') })]
  if (!TAGS.has(tagName)) return children
  const kept = attrs.filter(({ name }) => ATTRIBUTES.has(name)).map(({ name, value }) => [name, value])
  return [element(tagName, children, Object.fromEntries(kept))]
}

function withPagedTables(nodes: Markup[], tables: StoredTable[]): Markup[] {
  return nodes.map((node) => {
    if (!isElement(node)) return node
    const table = node.tag === 'table' && tables.length < MOST_PAGED_TABLES && asTable(node, tables.length + 1)
    return table ? { table: tables.push(table) - 1 } : { ...node, children: withPagedTables(node.children, tables) }
  })
}

/** Nothing, unless it is one header row over plain rows, which can be sorted without changing their meaning. */
function asTable(table: MarkupElement, number: number): StoredTable | undefined {
  const inside = ({ children }: MarkupElement): MarkupElement[] => children.filter(isElement)
  if (inside(table).some(({ tag }) => tag !== 'thead' && tag !== 'tbody')) return undefined
  const [head, ...body] = inside(table).flatMap(inside).map(inside)
  const isPlain = (row: MarkupElement[]): boolean =>
    row.length === head.length && row.every(({ attributes }) => !attributes.colspan && !attributes.rowspan)
  if (!head?.every(({ tag }) => tag === 'th') || ![head, ...body].every(isPlain)) return undefined
  return {
    name: `Table ${number}`,
    headers: head.map(textOf),
    rowCount: body.length,
    rows: () => body.map((row) => row.map(textOf)),
    markup: body.map((row) => row.map(({ children }) => children)),
  }
}

function textOf(node: Markup): string {
  if (typeof node === 'string') return node
  return isElement(node) ? node.children.map(textOf).join('') : ''
}
