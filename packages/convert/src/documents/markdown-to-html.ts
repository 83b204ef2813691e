import { is, type LimitOptions, type Rules, readerRules } from '@sheetlift/core'
import type Token from 'markdown-it/lib/token.mjs'
import {
  Conversion,
  type ConversionOptions,
  type ConversionResult,
  commonRules,
  countWords,
  type TextInput,
  tooDeep,
} from './conversion'
import { parseHtml } from './html/parse'
import { sanitize } from './html/sanitize'
import { visibleText } from './html/visible-text'
import { loadMarkdownIt } from './libraries.cjs'
import { findHeadings, type Heading, tableOfContents } from './markdown-headings'
import { type MarkdownParser, MarkdownTables } from './markdown-tables'
import { MemoryBudget } from './memory-budget'

const EXTENSIONS = ['tables', 'fenced_code', 'codehilite', 'toc'] as const
export type MarkdownExtension = (typeof EXTENSIONS)[number]

export interface MarkdownToHtmlOptions extends ConversionOptions, Pick<LimitOptions, 'maxAddedCells'> {
  /** Replaces the default, which is all four. */
  extensions?: readonly MarkdownExtension[]
  /** Gives each heading its slug as `id`, as a `[TOC]` line does. Default: `false`. */
  headingIds?: boolean
  /** Under `codehilite`, the markup for a fenced block. Return nothing to leave it plain. */
  highlight?: (code: string, lang: string) => string | null | undefined
  /** Keeps only allowed tags, attributes and URLs. Default: `true`. */
  sanitize?: boolean
}

export interface MarkdownMeta {
  headings: readonly Heading[]
  wordCount: number
}

export const markdownToHtmlRules: Rules<MarkdownToHtmlOptions> = {
  ...commonRules,
  extensions: is.listOf(is.oneOf(...EXTENSIONS)),
  headingIds: is.boolean,
  highlight: is.function,
  sanitize: is.boolean,
  maxAddedCells: readerRules.maxAddedCells,
}

/** markdown-it drops what lies deeper without a word. */
const MAX_LEVELS = 100

/** A CommonMark fragment, sanitised unless `sanitize` is `false`. */
export function markdownToHtml(source: TextInput, options?: MarkdownToHtmlOptions): ConversionResult<MarkdownMeta> {
  const conversion = new Conversion(source, options, markdownToHtmlRules)
  const { extensions = EXTENSIONS, headingIds = false, highlight } = conversion.options
  const text = conversion.text()
  const markdown = createParser(extensions, highlight)
  let repeatedLength = 0
  function check(tokens: Token[]): Token[] {
    if (conversion.options.sanitize !== false) showUnclosedTags(tokens)
    repeatedLength += attributeLength(tokens)
    conversion.expectOutput(repeatedLength)
    return tokens
  }
  const tables = new MarkdownTables(conversion.context, new MemoryBudget(text))
  if (extensions.includes('tables')) tables.enableIn(markdown)
  const references = {}
  const tokens = markdown.parse(text, references)
  if (tokens.some(({ level, nesting }) => nesting > 0 && level >= MAX_LEVELS - 1))
    throw tooDeep('The Markdown is', MAX_LEVELS)
  check(tokens)

  const markers = extensions.includes('toc') ? tocMarkers(tokens) : []
  const headings = findHeadings(tokens, headingIds || markers.length > 0)
  const contents = markers.length > 0 ? tableOfContents(headings) : ''
  conversion.expectOutput(markers.length * contents.length + repeatedLength)
  for (const index of markers) {
    tokens[index - 1].hidden = tokens[index + 1].hidden = true
    Object.assign(tokens[index], { type: 'html_block', content: contents })
  }

  const render = (some: Token[]): string => markdown.renderer.render(some, markdown.options, references)
  const clean = (html: string): string =>
    conversion.options.sanitize === false ? html : sanitize(html, conversion.context)
  const frame = clean(render(tokens))
  const inline = (cell: string): string => render(check(markdown.parseInline(cell, references)))
  const html = tables.fill(frame, { inline, sanitize: clean })
  const wordCount = countWords(visibleText(parseHtml(frame))) + tables.wordCount
  return conversion.result('markdown', 'html', html.trim(), { headings, wordCount })
}

function createParser(
  extensions: readonly MarkdownExtension[],
  highlight: MarkdownToHtmlOptions['highlight'],
): MarkdownParser {
  const markdown = new (loadMarkdownIt())('commonmark', { maxNesting: MAX_LEVELS } as object)
  if (!extensions.includes('fenced_code')) markdown.disable('fence')
  if (!extensions.includes('codehilite')) markdown.renderer.rules.fence = markdown.renderer.rules.code_block
  else if (highlight) markdown.set({ highlight: (code, lang) => highlight(code, lang) ?? '' })
  return markdown
}

const SWALLOWING_TAG = /^<(\/?)(script|style|textarea|title|xmp|option|iframe|noembed|noframes|plaintext)(?=[\s/>])/

/** A sentence that only mentions `<script>` would lose all that follows to the sanitiser, so there the tag is text. */
function showUnclosedTags(tokens: Token[]): void {
  for (const { children } of tokens) {
    const closedLater = new Set<string>()
    for (const child of [...(children ?? [])].reverse()) {
      const [, slash, name] = (child.type === 'html_inline' && SWALLOWING_TAG.exec(child.content.toLowerCase())) || []
      if (slash) closedLater.add(name)
      else if (name && !closedLater.has(name)) child.type = 'text'
    }
  }
}

function tocMarkers(tokens: Token[]): number[] {
  return tokens.flatMap(({ content }, index) =>
    content === '[TOC]' && tokens[index - 1]?.type === 'paragraph_open' ? [index] : [],
  )
}

/** A reference's URL is written once, and may be used any number of times. */
function attributeLength(tokens: Token[]): number {
  let length = 0
  for (const { attrs, children } of tokens) {
    for (const [, value] of attrs ?? []) length += String(value).length
    if (children) length += attributeLength(children)
  }
  return length
}
