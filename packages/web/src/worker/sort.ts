import type { Row } from '@sheetlift/core'
import { shownNumber } from '@sheetlift/writers'

export interface Sort {
  column: number
  direction: 'ascending' | 'descending'
}

const { compare } = new Intl.Collator(undefined, { numeric: true })

/** The rows' indexes: numbers by value, then text, then blanks. Equal rows keep their order. */
export function sortedOrder(rows: Row[], { column, direction }: Sort): number[] {
  const texts = rows.map((row) => String(row[column] ?? '').trim())
  const values = texts.map(shownNumber)
  const numbers: number[] = []
  const words: number[] = []
  const blanks: number[] = []
  for (const [index, text] of texts.entries()) {
    if (text === '') blanks.push(index)
    else if (values[index] === undefined) words.push(index)
    else numbers.push(index)
  }
  const sign = direction === 'ascending' ? 1 : -1
  // Long ids can be equal as doubles.
  numbers.sort((a, b) => sign * (Number(values[a]) - Number(values[b]) || compareLong(texts[a], texts[b])))
  words.sort((a, b) => sign * compare(texts[a], texts[b]))
  return numbers.concat(words, blanks)
}

const compareLong = (a: string, b: string): number => (a.length > 15 ? compare(a, b) : 0)
