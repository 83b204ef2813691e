import { load } from './papaparse.cjs'

let papaparse: ReturnType<typeof load> | undefined

/**
 * Gives papaparse the whole rows at the start of `text`, as far as it reads them right: it knows one line end at a
 * time, and runs on into the next rows when text follows a closing quote. `take` gets each row and where it ends,
 * and returns whether to go on.
 */
export function splitRegularRows(text: string, delimiter: string, take: (row: string[], end: number) => boolean): void {
  // A last CR may be half of a CRLF.
  const whole = text.endsWith('\r') ? text.slice(0, -1) : text
  const newline = onlyLineEnd(whole)
  if (!newline) return
  papaparse ??= load()
  // `Papa.parse` would drop a U+FEFF at the start of each chunk, and cannot hold back an unfinished row.
  const parser = new papaparse.Parser({
    delimiter,
    newline,
    fastMode: false,
    step({ data, errors, meta }) {
      if (errors.length > 0 || !take(data[0], meta.cursor)) parser.abort()
    },
  })
  parser.parse(whole, 0, true)
}

function onlyLineEnd(text: string): string | undefined {
  const hasLineFeed = text.includes('\n')
  if (!text.includes('\r')) return hasLineFeed ? '\n' : undefined
  if (!hasLineFeed) return '\r'
  return /\r(?!\n)|(?<!\r)\n/.test(text) ? undefined : '\r\n'
}
