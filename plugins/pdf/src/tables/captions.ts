import { type Box, middleOf } from '../page/model'
import type { Line } from './lines'
import { type Caption, overlapOf } from './model'
import { joinLines } from './text'

const NUMBERED_TITLE =
  /^(?:table|tableau|tabelle|tabla|tabella|tabel|exhibit|schedule|figure|fig\.|chart)\s+[A-Z]{0,2}[-.]?[\dIVX]+\b/i
const NOTE = /^(?:sources?|notes?|abbreviations?)\s?:/i
/** In font sizes above the table. */
const FURTHEST_CAPTION = 2.5
const MOST_CAPTION_LINES = 3

const textOf = (line: Line): string => line.phrases.map(({ text }) => text).join(' ')

export const isCaption = (line: Line): boolean => line.phrases.length <= 2 && NUMBERED_TITLE.test(textOf(line))
export const isNote = (line: Line): boolean => NOTE.test(line.phrases[0].text)

/** A numbered title just above the table, or else one line in bold. */
export function captionOf(table: Box, lines: readonly Line[]): Caption | undefined {
  const above = lines
    .filter((line) => middleOf(line) < table.top && overlapOf(line, table) > 0)
    .sort((a, b) => a.top - b.top)
    .slice(-MOST_CAPTION_LINES)
  const nearest = above.at(-1)
  if (!nearest || table.top - nearest.bottom > FURTHEST_CAPTION * nearest.size) return undefined
  const start = above.findLastIndex(isCaption)
  if (start >= 0) return { text: joinLines(above.slice(start).map(textOf)), size: above[start].size }
  const isHeading = nearest.phrases.length === 1 && nearest.phrases[0].words.every(({ isBold }) => isBold)
  return isHeading ? { text: textOf(nearest), size: nearest.size } : undefined
}
