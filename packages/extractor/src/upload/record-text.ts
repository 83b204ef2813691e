import type { Row } from '@sheetlift/core'

/** Most values have none of these, and the test costs far less than `JSON.stringify`. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON escapes them
const NEEDS_ESCAPE = /["\\\x00-\x1f\ud800-\udfff]/

/** Writes a record's JSON without building its `{ value }` objects. */
export function recordText(openings: string[], row: Row): string {
  let text = '{'
  let separator = ''
  for (let column = 0; column < openings.length; column++) {
    const value = row[column]
    if (value === undefined) continue
    text +=
      separator +
      openings[column] +
      (typeof value === 'string' && !NEEDS_ESCAPE.test(value) ? `"${value}"` : JSON.stringify(value))
    separator = '},'
  }
  return separator === '' ? '{}' : `${text}}}`
}
