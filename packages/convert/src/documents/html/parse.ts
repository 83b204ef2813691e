import { SheetliftError } from '@sheetlift/core'
import type { DefaultTreeAdapterMap, DefaultTreeAdapterTypes } from 'parse5'
import { tooDeep } from '../conversion'
import { loadParse5 } from '../libraries.cjs'

export type HtmlElement = DefaultTreeAdapterTypes.Element
export type HtmlParent = DefaultTreeAdapterTypes.ParentNode

/** Browsers stop nesting here too. */
export const MAX_HTML_DEPTH = 512
const MOST_ATTRIBUTES = 1000
const STEP = 1 << 14

export const names = (list: string): Set<string> => new Set(list.split(' '))

export const BLOCKS = names(
  'address article aside blockquote body caption center dd details dialog dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main menu nav ol optgroup option p plaintext pre section summary table textarea tr ul xmp',
)
export const PREFORMATTED = names('pre listing plaintext textarea xmp')
const UNSEEN = names('head title script style template iframe noembed noframes datalist desc metadata')

/** The tree that a browser builds. What would make the parser slow or the tree huge is refused as it appears. */
export function parseHtml(html: string): HtmlParent {
  const { Parser, defaultTreeAdapter } = loadParse5()
  let depth = 0
  let elements = 0
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush() {
      if (++depth > MAX_HTML_DEPTH) throw tooDeep('The HTML is', MAX_HTML_DEPTH)
      // The standard reopens every unclosed formatting tag in each later block.
      if (++elements > 100_000 + html.length) throw tooMany('Unclosed tags repeat too often. Close them.')
    },
    onItemPop: () => void depth--,
    // Content that strays from a table goes before it, and the table is at the end of its parent.
    insertBefore(parent, node, table) {
      parent.childNodes.splice(parent.childNodes.lastIndexOf(table), 0, node)
      node.parentNode = parent
    },
    insertTextBefore(parent, text, table) {
      treeAdapter.insertBefore(parent, defaultTreeAdapter.createTextNode(text), table)
    },
  }
  const parser = new Parser<DefaultTreeAdapterMap>({ treeAdapter, scriptingEnabled: false })
  for (let start = 0; start < html.length; start += STEP) {
    parser.tokenizer.write(html.slice(start, start + STEP), start + STEP >= html.length)
    // The tokenizer compares each attribute with all those before it.
    const { currentToken } = parser.tokenizer as unknown as { currentToken?: { attrs?: unknown[] } }
    if ((currentToken?.attrs?.length ?? 0) > MOST_ATTRIBUTES) {
      throw tooMany(`A tag has more than the limit of ${MOST_ATTRIBUTES} attributes.`)
    }
  }
  return parser.document
}

const tooMany = (message: string): SheetliftError => new SheetliftError('limit_exceeded', message)

export function attribute(element: HtmlElement, name: string): string | undefined {
  return element.attrs.find((one) => one.name === name)?.value
}

function isVisible(element: HtmlElement): boolean {
  if (UNSEEN.has(element.tagName) || attribute(element, 'hidden') !== undefined) return false
  return !/(?:^|;)\s*display\s*:\s*none\b/i.test(attribute(element, 'style') ?? '')
}

/** Text as strings, and the elements that a reader of the page would see. */
export function visibleChildren(parent: HtmlParent): (string | HtmlElement)[] {
  const children: (string | HtmlElement)[] = []
  for (const node of parent.childNodes) {
    if ('value' in node) children.push(node.value)
    else if ('tagName' in node && isVisible(node)) children.push(node)
  }
  return children
}

export function childrenNamed(parent: HtmlParent, ...tags: string[]): HtmlElement[] {
  return visibleChildren(parent).filter(
    (child): child is HtmlElement => typeof child !== 'string' && tags.includes(child.tagName),
  )
}

/** A table that holds another lays out a page, so its cells are blocks rather than values. */
export function holdsTable(parent: HtmlParent): boolean {
  return parent.childNodes.some((node) => 'tagName' in node && (node.tagName === 'table' || holdsTable(node)))
}

export const collapseSpaces = (text: string): string => text.replace(/[ \t\r\n\f]+/g, ' ')
