import { type ReadContext, say, theOption } from '@sheetlift/core'

// biome-ignore lint/suspicious/noControlCharactersInRegex: old systems end a file with Ctrl-Z, or pad it with NUL
const END_OF_FILE = /^[\0\x1a]+$/

/** The `sep=` line, where the file `declared` its delimiter, and an end mark are no rows. */
export const isMarkLine = (row: string[], offset: number, declared: string | undefined): boolean =>
  (declared !== undefined && offset === 0) || (row.length === 1 && END_OF_FILE.test(row[0]))

const WAY_OUT = say`If that is wrong, set ${theOption('delimiter')}, ${theOption('quote')} or ${theOption('escape')}.`

export function warnOfStrayQuote(context: ReadContext, sheet: string, offset: number, isInner = false): void {
  const message = isInner
    ? say`A quoted field holds quotes that are not doubled. They were kept as text. ${WAY_OUT}`
    : say`Text follows a closing quote, so the field was kept as written, with its quotes. ${WAY_OUT}`
  context.warn('stray_quote', message, { sheet, offset })
}
