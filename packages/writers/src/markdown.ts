import { foldWhiteSpace, is, type Sheet } from '@sheetlift/core'
import { displayWidth } from './display-width'
import { numericColumns } from './numbers'
import { checkColumns } from './tables'
import { textOf } from './values'
import { batched, type CommonWriterOptions, commonRules, type Writer } from './writer'

/** `'auto'` is right for a column of numbers, and otherwise none. */
export type Alignment = 'none' | 'left' | 'center' | 'right' | 'auto'

export interface MarkdownWriterOptions extends CommonWriterOptions {
  /** For all columns, or for each by position or by header. Default: `'none'`. */
  align?: Alignment | readonly Alignment[] | Readonly<Record<string, Alignment>>
  /** Evens the columns by display width. Default: true. */
  pad?: boolean
  /** What a line break in a cell becomes. Default: `'<br>'`. */
  lineBreak?: string
  /** Puts a backslash before characters that would read as Markdown or HTML. Default: false. */
  escapeMarkdown?: boolean
}

const MARKERS = { none: '---', left: ':---', center: ':---:', right: '---:' }
type Side = keyof typeof MARKERS

/** A longer cell does not widen its column: every other row would grow by as much. */
const LONGEST_PADDED = 500

const alignment = is.oneOf('none', 'left', 'center', 'right', 'auto')

export const markdownWriter: Writer<MarkdownWriterOptions> = {
  rules: {
    ...commonRules,
    align: is.either(
      alignment,
      is.rule(
        'a list or map of those',
        (value) => typeof value === 'object' && value !== null && Object.values(value).every(alignment.accepts),
      ),
    ),
    pad: is.boolean,
    lineBreak: is.rule('a string on one line', (value) => typeof value === 'string' && !/[\r\n]/.test(value)),
    escapeMarkdown: is.boolean,
  },
  write(sheets, options) {
    const { align } = options
    if (typeof align === 'object' && !Array.isArray(align)) checkColumns('align', Object.keys(align), sheets)
    return batched(documentLines(sheets, options))
  },
}

function* documentLines(sheets: Sheet[], options: MarkdownWriterOptions): Generator<string> {
  for (const [index, sheet] of sheets.entries()) {
    if (sheets.length > 1) {
      const name = foldWhiteSpace(options.escapeMarkdown ? escapeMarkup(sheet.name) : sheet.name)
      // A `#` at the end would be taken for the heading's closing mark.
      yield `${index > 0 ? '\n' : ''}## ${name.replace(/(?<=^| )#+$/, '\\$&')}\n\n`
    }
    if (sheet.headers.length > 0) yield* tableLines(sheet, options)
  }
}

function* tableLines(sheet: Sheet, options: MarkdownWriterOptions): Generator<string> {
  const cellText = cellWriter(options)
  const sides = sidesOf(sheet, options)
  const widths = options.pad === false ? undefined : widthsOf(sheet, sides, cellText)
  const line = (row: unknown[]): string => {
    let text = '|'
    for (let column = 0; column < sides.length; column++) {
      const cell = cellText(row[column])
      text += ` ${widths ? padded(cell, widths[column], sides[column]) : cell} |`
    }
    return `${text}\n`
  }
  yield line(sheet.headers)
  const dashes = sides.map((side, column) => {
    const extra = widths ? widths[column] - MARKERS[side].length : 0
    return MARKERS[side].replace('-', '-'.repeat(1 + extra))
  })
  yield `| ${dashes.join(' | ')} |\n`
  for (const row of sheet.rows()) yield line(row)
}

const escapeMarkup = (text: string): string => text.replace(/[\\`*_~[\]<>&]/g, '\\$&')

function cellWriter({ nullText, lineBreak = '<br>', escapeMarkdown }: MarkdownWriterOptions) {
  return (value: unknown): string => {
    let text = textOf(value, nullText).trim()
    if (escapeMarkdown) text = escapeMarkup(text)
    if (!/[|\r\n]/.test(text)) return text
    return text.replace(/\r\n?|\n/g, () => lineBreak).replaceAll('|', '\\|')
  }
}

function sidesOf(sheet: Sheet, { align = 'none' }: MarkdownWriterOptions): Side[] {
  const byKey = new Map(typeof align === 'string' ? [] : Object.entries(align))
  const wanted = sheet.headers.map((header, column) =>
    typeof align === 'string' ? align : (byKey.get(Array.isArray(align) ? String(column) : header) ?? 'none'),
  )
  const numeric = wanted.includes('auto') ? numericColumns(wanted.length, sheet.rows()) : []
  return wanted.map((side, column) => (side !== 'auto' ? side : numeric[column] ? 'right' : 'none'))
}

function widthsOf(sheet: Sheet, sides: Side[], cellText: (value: unknown) => string): number[] {
  const widths = sides.map((side) => MARKERS[side].length)
  const widen = (row: unknown[]): void => {
    for (let column = 0; column < widths.length; column++) {
      const cell = cellText(row[column])
      if (cell.length <= LONGEST_PADDED) widths[column] = Math.max(widths[column], displayWidth(cell))
    }
  }
  widen(sheet.headers)
  for (const row of sheet.rows()) widen(row)
  return widths
}

function padded(cell: string, width: number, side: Side): string {
  if (cell.length > LONGEST_PADDED) return cell
  const room = width - displayWidth(cell)
  const before = side === 'right' ? room : side === 'center' ? room >> 1 : 0
  return ' '.repeat(before) + cell + ' '.repeat(room - before)
}
