import { is, type Rules } from '@sheetlift/core'
import {
  Conversion,
  type ConversionOptions,
  type ConversionResult,
  commonRules,
  countWords,
  type TextInput,
  tooDeep,
} from './conversion'
import { Linker, type LinkOptions } from './text-links'

export interface TextToHtmlOptions extends ConversionOptions, LinkOptions {
  /** A single line break is `<br>` rather than a space. Default: `true`. */
  hardBreaks?: boolean
  /** A block indented by a tab or two spaces is `<pre>`. Default: `true`. */
  preserveIndent?: boolean
}

export interface TextMeta {
  /** `<p>` and `<pre>` blocks, those in quotes too. */
  paragraphCount: number
  wordCount: number
  /** Found, whether linked or not. */
  urlCount: number
}

export const textToHtmlRules: Rules<TextToHtmlOptions> = {
  ...commonRules,
  hardBreaks: is.boolean,
  linkUrls: is.boolean,
  linkEmails: is.boolean,
  linkPhones: is.boolean,
  preserveIndent: is.boolean,
}

const MAX_QUOTE_DEPTH = 100
const SIGNATURE = '-- '

const isQuoted = (line: string): boolean => line.startsWith('>')
const isIndented = (line: string): boolean => /^(?: ?\t| {2})/.test(line)

/** Plain text as paragraphs, quotes and preformatted blocks. All of it is escaped. */
export function textToHtml(source: TextInput, options?: TextToHtmlOptions): ConversionResult<TextMeta> {
  const conversion = new Conversion(source, options, textToHtmlRules)
  const { hardBreaks = true, preserveIndent = true } = conversion.options
  const text = conversion.text()
  const linker = new Linker(conversion.options)
  let paragraphCount = 0

  function blockHtml(lines: string[], depth: number): string {
    if (isQuoted(lines[0])) {
      if (depth >= MAX_QUOTE_DEPTH) throw tooDeep('Quotes are', MAX_QUOTE_DEPTH)
      const inner = lines.map((line) => line.slice(line[1] === ' ' ? 2 : 1))
      return `<blockquote>${blocksHtml(inner, depth + 1)}</blockquote>`
    }
    paragraphCount++
    if (preserveIndent && lines.every(isIndented)) return `<pre>${linker.html(lines.join('\n'))}</pre>`
    return `<p>${lines.map((line) => linker.html(line.trim())).join(hardBreaks ? '<br>' : ' ')}</p>`
  }
  function blocksHtml(lines: string[], depth: number): string {
    return splitBlocks(lines)
      .map((block) => blockHtml(block, depth))
      .join('\n')
  }

  const html = blocksHtml(text.split(/\r\n?|\n/), 0)
  const meta = { paragraphCount, wordCount: countWords(text), urlCount: linker.urlCount }
  return conversion.result('text', 'html', html, meta)
}

function splitBlocks(lines: string[]): string[][] {
  const blocks: string[][] = []
  let block: string[] | undefined
  for (const line of lines) {
    if (line.trim() === '') block = undefined
    else if (block && line !== SIGNATURE && isQuoted(line) === isQuoted(block[0])) block.push(line)
    else {
      block = [line]
      blocks.push(block)
    }
  }
  return blocks
}
