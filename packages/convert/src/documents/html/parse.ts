import { SheetliftError } from '@sheetlift/core'
import type { DefaultTreeAdapterMap, Parser, Token } from 'parse5'
import { tooDeep } from '../conversion'
import { loadParse5 } from '../libraries.cjs'
import { MemoryBudget } from '../memory-budget'
import { type HtmlElement, type HtmlParent, names } from './elements'

/** Browsers stop nesting here too. */
export const MAX_HTML_DEPTH = 512
const MOST_ATTRIBUTES = 1000
const STEP = 1 << 14
const MOST_SHARED = 2000
const TABLE_PARTS = names('table thead tbody tfoot tr')

/** Inline tags that old pages open on every line and never close. */
const OFTEN_UNCLOSED = names('a b big code em font i label nobr s small span strike strong sub sup tt u')
/** No page means to nest more tags of one of those names. */
const MOST_ALIKE = 8

/** The tree that a browser builds. What would make the parser slow or the tree huge is refused as it appears. */
export function parseHtml(html: string, budget = new MemoryBudget(html)): HtmlParent {
  const { Parser, defaultTreeAdapter } = loadParse5()
  budget.expectTagsOf(html)
  let depth = 0
  let elements = 0
  const seen = new Map<string, string>()
  /** Names, classes and indents repeat on every row, and are held once. */
  const shared = (text: string): string => {
    const known = seen.get(flat(text))
    if (known === undefined && seen.size < MOST_SHARED) seen.set(text, text)
    return known ?? text
  }
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(element) {
      budget.spendOnTag(element.attrs)
      if (++depth > MAX_HTML_DEPTH) throw tooDeep('The HTML is', MAX_HTML_DEPTH)
      // The standard reopens every unclosed formatting tag in each later block.
      if (++elements > 100_000 + html.length) throw tooMany('Unclosed tags repeat too often. Close them.')
    },
    onItemPop(element) {
      depth--
      // A list that grew by a push keeps room for 16 more, which would be most of a table's memory.
      element.childNodes = element.childNodes.slice()
    },
    insertText(parent, text) {
      if (TABLE_PARTS.has(parent.nodeName) && text.trim() === '') return
      const count = parent.childNodes.length
      defaultTreeAdapter.insertText(parent, shared(text))
      if (count > 0 && parent.childNodes.length > count) budget.spendOnText()
    },
    createElement(tagName, namespace, attrs) {
      const copies = attrs.map(({ name, value }) => ({ name: shared(name), value: shared(value) }))
      return defaultTreeAdapter.createElement(shared(tagName), namespace, copies)
    },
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
  const openTag = parser.onStartTag.bind(parser)
  parser.onStartTag = (token) => {
    if (OFTEN_UNCLOSED.has(token.tagName)) closeForgotten(parser, token)
    openTag(token)
  }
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

/** Ends the last of many unclosed tags where the next of its name starts, so that they follow and do not nest. */
function closeForgotten(parser: Parser<DefaultTreeAdapterMap>, token: Token.TagToken): void {
  const { openElements, activeFormattingElements } = parser
  const isAlike = (element: HtmlElement): boolean => element.tagName === token.tagName
  const inline: HtmlElement[] = []
  for (let at = openElements.stackTop; at >= 0; at--) {
    const element = openElements.items[at] as HtmlElement
    if (!OFTEN_UNCLOSED.has(element.tagName)) break
    inline.push(element)
  }
  if (inline.filter(isAlike).length >= MOST_ALIKE && inline[0].childNodes.length > 0) {
    for (const element of inline.slice(0, inline.findIndex(isAlike) + 1)) {
      const entry = activeFormattingElements.getElementEntry(element)
      if (entry) activeFormattingElements.removeEntry(entry)
      openElements.pop()
    }
  } else if (token.tagName === 'font') {
    // One that an earlier block left open would be opened again in each later block.
    const left = activeFormattingElements.getElementEntryInScopeWithTagName('font')
    if (left && !openElements.contains(left.element)) activeFormattingElements.removeEntry(left)
  }
}

/** V8 keeps every piece of a string that was built by appending, until a pattern reads it. */
export function flat(text: string): string {
  ANYTHING.test(text)
  return text
}
const ANYTHING = /./

const tooMany = (message: string): SheetliftError => new SheetliftError('limit_exceeded', message)
