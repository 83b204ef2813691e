import { detach, isTyped, kindOf } from '@sheetlift/core'
import type { SeenCell, TableLook } from './table-look'

/** A menu has at least this share of links among its cells. */
const MENU_SHARE = 0.6
const LONGEST_POP_UP = 10
const LONGEST_LETTERHEAD = 4
const SHORTEST_MONTH = 28
/** Of the text that goes to the metadata. */
const MOST_ROWS_KEPT = 500
const LONGEST_TEXT_KEPT = 1000

export const isLabel = (text: string): boolean => text.endsWith(':') || text.endsWith('：')

const hasWords = ({ text }: SeenCell): boolean => /[\p{L}\d]/u.test(text)
const isPlain = (cell: SeenCell): boolean => cell.holds === 'text' && hasWords(cell) && !isLabel(cell.text)
const hasFigure = (row: SeenCell[]): boolean => row.some(({ text, holds }) => holds === 'text' && isTyped(kindOf(text)))
const count = <Item>(items: Item[], test: (item: Item) => boolean): number => items.filter(test).length

/** A date picker: under the names of the days, nothing but the days of a month, and perhaps each week's number. */
function isCalendar(rows: SeenCell[][]): boolean {
  if (rows.length < 4 || rows.length > 9) return false
  const days = rows.flatMap((row) => row.slice(-7)).flatMap(({ text, isHeader }) => (isHeader ? [] : Number(text)))
  const run = days.slice(days.indexOf(1))
  const isWeek = (row: SeenCell[]): boolean =>
    count(row.slice(-7), ({ isHeader }) => !isHeader) === 7 && row.length <= 8
  if (run.length < SHORTEST_MONTH || count(rows, isWeek) < 3) return false
  return run.every((day, index) => day === 1 || day === run[index - 1] + 1)
}

/** Whether a table is a banner, menu, form, frame or pop-up. In doubt, it is not. */
export function isFurniture({ rows, isLong, isHidden, isPresentation, isBare, holdsTables }: TableLook): boolean {
  if (isLong) return false
  if (isCalendar(rows)) return true
  const cells = rows.flat()
  if (cells.length <= 1) {
    const mayNameEmptyList = cells.some((cell) => cell.isHeader || (isBare && isPlain(cell) && !/\s/.test(cell.text)))
    return holdsTables || isPresentation || !mayNameEmptyList
  }
  const turnsPages = cells[1].holds === 'control' || /\d pages?\b|\bpage \d/i.test(cells[1].text)
  const isPager = !isBare && rows.length === 2 && cells.length === 2 && turnsPages
  if (isPager) return true
  if (cells.some(({ isHeader }) => isHeader) && !(isHidden && holdsTables && rows.length <= 2)) return false

  const wideRows = rows.filter((row) => count(row, hasWords) >= 2)
  const figureRows = count(wideRows, hasFigure)
  if (figureRows >= 2) return false
  const links = count(cells, ({ holds }) => holds === 'link')
  const controls = count(cells, ({ holds }) => holds === 'control')
  const hasPlainRow = rows.some((row) => count(row, isPlain) >= 2)
  const isMenu = !hasPlainRow && links > 0 && links + controls >= MENU_SHARE * count(cells, hasWords)
  const isForm = !hasPlainRow && 2 * controls >= rows.length
  const isFrame = (holdsTables || isPresentation) && wideRows.length <= 1 && figureRows === 0
  const isPopUp =
    isHidden && rows.length <= LONGEST_POP_UP && rows.every((row) => row.length === 1 || isLabel(row[0].text))
  const isDateAndLink = links > 0 && cells.length === 2 && cells.some(({ text }) => kindOf(text) === 'date')
  // Three plain words may be the header of an empty list.
  const isBanner = rows.length === 1 && (figureRows === 0 || isDateAndLink) && count(cells, isPlain) < 3
  const isLetterhead = !isBare && links > 0 && rows.length <= LONGEST_LETTERHEAD && rows.length === cells.length
  return isLetterhead || isMenu || isForm || isFrame || isPopUp || isBanner
}

/** A table's text, for the metadata. */
export const textsOf = ({ rows }: TableLook): string[][] =>
  rows
    .map((row) => row.flatMap(({ text }) => (text ? detach(text.slice(0, LONGEST_TEXT_KEPT)) : [])))
    .filter((row) => row.length > 0)

/** The rows of several tables, each once. */
export function keptTexts(rows: string[][]): string[][] {
  return [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()].slice(0, MOST_ROWS_KEPT)
}
