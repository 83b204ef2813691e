const DASHES = /^ *[-=_─━═]+(?: +[-=_─━═]+)*$/
const ROW_COUNT =
  /^\(\d[\d,]* (?:rows?|row\(s\)|zeilen?|lignes?|filas?|righe|riga|linhas?|registros?)\b[^()]*\)$|^(?:\d[\d,]*|no) (?:rows?|row\(s\)|records?|record\(s\)) (?:in set|selected|affected|returned|fetched)\b|^[│|] +\d[\d,]* rows?(?: +\(\d+ shown\))?(?: +\d+ columns?(?: \(\d+ shown\))?)? +[│|]$/i
const PROMPT = /^(?:(?:mysql|sqlite|SQL|MariaDB \[\S*\])>|\w+=[#>])(?: |$)|^(?:Time|Elapsed): [\d:.]+/

/** A line of dashes, whole or in runs. `--  --` may be a row of missing values, unless it is under the header. */
export const isDashes = (line: string, leastRun = 3): boolean =>
  DASHES.test(line) && line.split(' ').some((run) => run.length >= leastRun)

/** Such as `(3 rows)` and `3 rows in set (0.00 sec)`. */
export const isRowCount = (line: string): boolean => line.length < 1000 && ROW_COUNT.test(line.trim())

export const isPrompt = (line: string): boolean => PROMPT.test(line)

/** A page's title differs from the first page's in its numbers alone. */
export const titleKey = (line: string): string => line.replace(/[\d\s]+/g, ' ').trim()

// biome-ignore lint/suspicious/noControlCharactersInRegex: form feeds, old end-of-file marks and a terminal's colours
const NO_TEXT = /^[\f\0\x1a\ufeff]+|\x1b\[[\d;]*m/g
/** A table that was copied from a web page is padded with no-break spaces. */
const NO_BREAK_PADDING = /\u00a0[ \u00a0]| \u00a0|^[^ ]+$/

export function visibleLine(line: string): string {
  const text = line.replace(NO_TEXT, '').trimEnd()
  return text.includes('\u00a0') && NO_BREAK_PADDING.test(text) ? text.replaceAll('\u00a0', ' ') : text
}
