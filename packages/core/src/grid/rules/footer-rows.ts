import { inMetadata, say } from '../../message'
import { tidied } from '../../tidy'
import { extentOf, firstRecords, hasLabel, isOfColumnKind, spansTable, textAt, wordsIn } from '../evidence'
import type { GridRow } from '../grid-row'
import { countOf, records, type TableRule } from '../plan'

/** More runs than this below the records are something other than notes. */
const MOST_NOTES = 300
const FEWEST_COLUMNS = 3
/** This many words are a sentence. */
const SENTENCE_WORDS = 4
const STARTS_NOTE = /^([*#†©]|\(?[a-z\d][.)] |(sources?|notes?|quelle|fuente|fonte)\s?:)/i

/** Notes, disclaimers, print stamps, pagers and summaries below the records are no records. */
export const footerRows: TableRule = (table, plan) => {
  const first = firstRecords(table, plan).filter((row) => !plan.isTotal?.(row))
  // Only one of a report's several tables is likely to be empty, with a summary straight below it.
  const emptyEnd = table.caption === undefined ? Number.POSITIVE_INFINITY : plan.dataFrom + 1
  const gap = first.findIndex((row, index) => row.number > (first[index - 1]?.end ?? emptyEnd) && hasLabel(row))
  const candidates = gap < 0 ? first : first.slice(0, gap)
  if (candidates.length + plan.header.length === 0) return undefined
  const { width } = extentOf([...plan.header, ...candidates])
  const typical = candidates.map(({ cells }) => cells).sort((a, b) => b - a)[candidates.length >> 2] ?? width
  const isSparse = (row: GridRow) => row.isLone || 2 * row.cells <= typical
  const sample = candidates.filter((row) => !isSparse(row))
  const isDetail = (row: GridRow) => hasLabel(row) && !sample.slice(0, 2).some(hasLabel) && !isOfLength(row, sample, 1)
  // A list with no records often says so, in a line that spans its columns.
  const isEmptyList = candidates.length === 0 && plan.header.some((row) => row.marked && row.cells >= FEWEST_COLUMNS)
  if (width < 2 || (sample.length === 0 && table.caption === undefined && !isEmptyList)) return undefined

  // The rows after the last that is plainly a record.
  let tail: { row: GridRow; isAfterBlank: boolean }[] = []
  let above: GridRow | undefined
  let linesAmongRecords = 0
  for (const row of records(table, plan)) {
    const isAfterBlank = above !== undefined && row.number > above.end
    const followsNote =
      tail.length > 0 && (isAfterBlank || tail.some((each) => each.isAfterBlank) || tail[0].row.isLone)
    const isSummary = (isAfterBlank || followsNote) && hasLabel(row) && !sample.slice(0, 2).some(hasLabel)
    if (isSparse(row) || plan.isTotal?.(row) || isSummary) {
      if (tail.push({ row, isAfterBlank }) > MOST_NOTES) tail.shift()
    } else {
      linesAmongRecords += tail.filter((each) => spansTable(each.row, width)).length
      tail = []
    }
    above = row
  }

  function isNote({ row, isAfterBlank }: (typeof tail)[number]): boolean {
    const text = textAt(row, row.first)
    if (plan.isTotal?.(row) || row.kinds[row.first] === 'figure') return false
    const isSentence = wordsIn(text) >= SENTENCE_WORDS
    // Where such lines also stand among the records, the last belongs to the last record.
    if (spansTable(row, width))
      return isAfterBlank || (linesAmongRecords < 2 && (width >= FEWEST_COLUMNS || isSentence))
    if (sample.length === 0 && table.caption === undefined) return false
    const column = sample.filter((each) => textAt(each, row.first) !== '')
    if (STARTS_NOTE.test(text) && !column.some((each) => STARTS_NOTE.test(textAt(each, row.first))))
      return isAfterBlank || isSentence
    if (isDetail(row) && (isAfterBlank || text.endsWith(':'))) return true
    if (column.length === 0) return isSentence && (row.isLone || isAfterBlank)
    if (isAfterBlank) return !isOfColumnKind(row, column) || !isOfLength(row, column, 1)
    const isForeign =
      row.kinds[row.first] === 'text' && column.length > 1 && column.every(({ kinds }) => kinds[row.first] === 'date')
    return isForeign || (row.isLone && isSentence && !isOfLength(row, column, 2))
  }
  // A note makes notes of the rows after it, and of those back to the blank row above it.
  const noted = tail.findIndex(isNote)
  if (noted < 0) return undefined
  const start = tail.slice(0, noted + 1).findLast(({ isAfterBlank }) => isAfterBlank) ?? tail[noted]
  const matches = (row: GridRow) => row.number >= start.row.number && !plan.isTotal?.(row)
  const reason = say`A note below the records is ${inMetadata('notes')}.`
  return {
    asides: [{ kind: 'note', matches }, ...plan.asides],
    choice: tidied('footer-rows', reason, countOf(records(table, plan), plan, matches)),
  }
}

/** Whether a row's first cell has no more than `times` the words of the wordiest value in its column. */
function isOfLength(row: GridRow, records: GridRow[], times: number): boolean {
  const text = textAt(row, row.first)
  return !text.endsWith(':') && records.some((each) => times * wordsIn(textAt(each, row.first)) >= wordsIn(text))
}
