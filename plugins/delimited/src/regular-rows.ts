import { load } from './papaparse.cjs'

/** papaparse holds all its rows until it returns, which is slow for a flood of tiny ones. */
const MOST_LINES = 1 << 14

let papaparse: ReturnType<typeof load> | undefined

/**
 * Gives papaparse the whole rows at the start of `text`, as far as it reads them right: it knows one line end at a
 * time, and runs on into the next rows when text follows a closing quote. `take` gets each row and where it ends,
 * and returns whether to go on.
 */
export function splitRegularRows(
  text: string,
  delimiter: string,
  quoteChar: string,
  take: (row: string[], end: number) => boolean,
): void {
  // A last CR may be half of a CRLF.
  const whole = text.endsWith('\r') ? text.slice(0, -1) : text
  const newline = onlyLineEnd(whole)
  if (!newline) return
  // Its `step` callback would tell where each row ends, but finding the line ends is far cheaper.
  const lineEnds = endsOf(newline, whole)
  if (lineEnds.length > MOST_LINES) return
  papaparse ??= load()
  // `Papa.parse` would drop a U+FEFF at the start of each chunk, and cannot hold back an unfinished row.
  const { data, errors, meta } = new papaparse.Parser({ delimiter, newline, quoteChar, fastMode: false }).parse(
    whole,
    0,
    true,
  )

  const hasTallRows = lineEnds[data.length - 1] !== meta.cursor
  const soundRows = errors[0]?.row ?? data.length
  for (let index = 0, line = 0; index < soundRows; index++, line++) {
    const row = data[index]
    if (hasTallRows) for (const field of row) if (field.includes(newline)) line += endsOf(newline, field).length
    if (!take(row, lineEnds[line])) return
  }
}

function endsOf(newline: string, text: string): number[] {
  const ends: number[] = []
  for (let at = text.indexOf(newline); at >= 0; at = text.indexOf(newline, at + 1)) ends.push(at + newline.length)
  return ends
}

function onlyLineEnd(text: string): string | undefined {
  const hasLineFeed = text.includes('\n')
  if (!text.includes('\r')) return hasLineFeed ? '\n' : undefined
  if (!hasLineFeed) return '\r'
  return /\r(?!\n)|(?<!\r)\n/.test(text) ? undefined : '\r\n'
}
