import { tidied } from '../../tidy'
import { isTyped } from '../cell-kind'
import type { CutRule } from '../cut'
import { textAt } from '../evidence'

/** A spreadsheet saved as a page has its column letters above the cells, and its row numbers beside them. */
export const spreadsheetFrame: CutRule = ({ head: [top, ...below] }) => {
  if (!top.marked || top.first === 0 || below.length < 2 || textAt(top, top.first) !== 'A') return undefined
  const letters = top.texts().filter(Boolean)
  const ascends = (name: string, before = '') => name.padStart(3) > before.padStart(3)
  const isLettered = letters.every((name, index) => /^[A-Z]{1,3}$/.test(name) && ascends(name, letters[index - 1]))
  const numbers = below.map((row) => Number(textAt(row, 0)))
  const isNumbered = numbers[0] === 1 && numbers.every((number, index) => number > (numbers[index - 1] ?? 0))
  // Columns can be called A, B and C. Then row 1 is a record, where in a sheet it is a title or a header.
  if (!isLettered || !isNumbered || below[0].kinds.slice(1).some(isTyped)) return undefined
  const choice = tidied('spreadsheet-frame', "A spreadsheet's column letters and row numbers were left out.")
  return [{ start: 1, slots: [1, Number.POSITIVE_INFINITY], choice }]
}
