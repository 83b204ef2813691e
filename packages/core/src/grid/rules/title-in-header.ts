import { tidied } from '../../tidy'
import { textAt, wordsIn } from '../evidence'
import type { TableRule } from '../plan'

const FEWEST_COLUMNS = 4
const FEWEST_WORDS = 4

/** A sentence in header cells that spans the named columns is a title, and no part of each name. */
export const titleInHeader: TableRule = (_, { header: [top, ...names] }) => {
  const lowest = names.at(-1)
  if (!lowest || !top.isLone || wordsIn(textAt(top, top.first)) < FEWEST_WORDS) return undefined
  if (lowest.cells < FEWEST_COLUMNS || top.first > lowest.first || top.last < lowest.last - 1) return undefined
  const choice = tidied('title-in-header', `Row ${top.number} spans all the columns, so it is a title.`)
  // The warning of the preamble says this.
  return { header: names, choice: { ...choice, warning: undefined } }
}
