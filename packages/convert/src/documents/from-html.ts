import { type LimitOptions, type Rules, readerRules } from '@sheetlift/core'
import { htmlDeclaredEncoding } from '@sheetlift/plugin-html-table/syntax'
import {
  Conversion,
  type ConversionOptions,
  type ConversionResult,
  commonRules,
  countWords,
  type TextInput,
} from './conversion'
import { MarkdownDom } from './html/markdown-dom'
import { writeMarkdown } from './html/markdown-rules'
import { parseHtml } from './html/parse'
import { visibleText } from './html/visible-text'
import { MemoryBudget } from './memory-budget'

export type HtmlToTextOptions = ConversionOptions
export type HtmlToMarkdownOptions = ConversionOptions & Pick<LimitOptions, 'maxColumns' | 'maxAddedCells'>

export interface WordMeta {
  /** Runs between white space in the visible text. */
  wordCount: number
}

export const htmlToMarkdownRules: Rules<HtmlToMarkdownOptions> = {
  ...commonRules,
  maxColumns: readerRules.maxColumns,
  maxAddedCells: readerRules.maxAddedCells,
}

/** The visible text of a page or fragment: a line for each block, and a tab between cells. */
export function htmlToText(source: TextInput, options?: HtmlToTextOptions): ConversionResult<WordMeta> {
  const conversion = new Conversion(source, options, commonRules)
  const text = visibleText(parseHtml(conversion.text(htmlDeclaredEncoding)))
  return conversion.result('html', 'text', text, { wordCount: countWords(text) })
}

/** CommonMark with GFM tables. A tag that Markdown lacks leaves its text. */
export function htmlToMarkdown(source: TextInput, options?: HtmlToMarkdownOptions): ConversionResult<WordMeta> {
  const conversion = new Conversion(source, options, htmlToMarkdownRules)
  const html = conversion.text(htmlDeclaredEncoding)
  const budget = new MemoryBudget(html)
  const page = parseHtml(html, budget)
  // Counted first, so that the text and the Markdown are not in memory together.
  const wordCount = countWords(visibleText(page))
  const dom = new MarkdownDom(page, conversion.context, budget)
  conversion.expectOutput(dom.linkLength)
  return conversion.result('html', 'markdown', writeMarkdown(dom.root), { wordCount })
}
