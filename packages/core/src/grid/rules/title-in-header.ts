import { tidied } from '../../tidy'
import { firstRecords, profileOf, textAt, wordsIn } from '../evidence'
import type { TableRule } from '../plan'

const FEWEST_COLUMNS = 4
const FEWEST_WORDS = 4

/** A sentence in header cells that spans the named columns is a title, and no part of each name. */
export const titleInHeader: TableRule = (table, plan) => {
  const [top, ...names] = plan.header
  const lowest = names.at(-1)
  if (!lowest || !top.isLone || wordsIn(textAt(top, top.first)) < FEWEST_WORDS) return undefined
  if (
    lowest.cells < FEWEST_COLUMNS ||
    lowest
      .texts()
      .slice(top.last + 1)
      .filter(Boolean).length > 1
  )
    return undefined
  // Beside the labels of the rows, it may say what the figures under it are.
  const leftOut = lowest.texts().slice(0, top.first).filter(Boolean).length
  const isOverFigures = () => !profileOf(firstRecords(table, plan)).includes('text', top.first)
  if (leftOut > 1 || (leftOut === 1 && isOverFigures())) return undefined
  const choice = tidied('title-in-header', `Row ${top.number} spans all the columns, so it is a title.`)
  // The warning of the preamble says this.
  return { header: names, choice: { ...choice, warning: undefined } }
}
