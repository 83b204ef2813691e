import { type Box, middleOf } from '../page/model'
import { columnsOf, extentOf, FLUSH } from './columns'
import { isAmount, isFigure, type Line, MID_SENTENCE, type Phrase } from './lines'
import { countOf, type Extent } from './model'
import { rulesBetween, runsAcross } from './rules'

const TALLEST_HEADER = 10
const SPAN_OF_YEARS = /^(19|20)\d\d[-–/]\d\d(\d\d)?$/
/** A row of figures names the columns only over this many lines. */
const FEWEST_LINES_UNDER_FIGURES = 3

const isBold = (line: Line): boolean => line.phrases.every(({ words }) => words[0].isBold)

/** How many of a table's first lines are its header: those above a rule, or else above the first record. */
export function headerLinesOf(lines: Line[], levels: readonly Box[]): number {
  const columns = columnsOf(lines)
  const named = lines.findIndex(({ phrases }) => phrases.length > 1)
  if (columns.length === 0) return 0
  const across = levels.filter((rule) => runsAcross(rule, extentOf(columns)))
  const ruled = [...lines.keys()].filter(
    (index) => index > named && rulesBetween(lines[index - 1], lines[index], across).length > 0,
  )
  const isLabelled = (line: Line) => line.left < columns[0].right
  const record = lines.findIndex((_, index) => isRecord(lines, index, columns[0]))
  if (record < 0 || record > TALLEST_HEADER) {
    const end = ruled[0] <= TALLEST_HEADER ? ruled[0] : lines.findIndex((line) => !isBold(line))
    return end > named && end <= TALLEST_HEADER ? end : 0
  }
  const isOnlyRuledLine = ruled[0] === record + 1 && !ruled.includes(record + 2) && !ruled.includes(record + 3)
  if (isOnlyRuledLine && lines.length > record + FEWEST_LINES_UNDER_FIGURES && !lines[record].phrases.some(isAmount))
    return record + 1
  if (record <= named) return 0
  const above = ruled.filter((index) => index <= record)
  const underLabels = above.find((index) => isLabelled(lines[index]) && lines.slice(0, index).some(isLabelled))
  return underLabels ?? above.at(-1) ?? endOfUnruledHeader(lines, record, isLabelled)
}

function isRecord(lines: Line[], index: number, labels: Extent): boolean {
  const line = lines[index]
  const { phrases } = line
  const isFilledIn = (phrase: Phrase) =>
    (isFigure(phrase) && !SPAN_OF_YEARS.test(phrase.text)) || (phrase.kind === 'none' && phrases.length > 2)
  if (phrases.length < 2 || countOf(phrases, isFilledIn) === 0) return false
  const isBesideWrappedLabel = [lines[index - 1], lines[index + 1]].every(
    (each) => each?.phrases.length === 1 && Math.abs(middleOf(each) - middleOf(line)) < line.size,
  )
  return line.left < labels.right || isBesideWrappedLabel || (phrases[0].kind === 'text' && phrases.some(isAmount))
}

/** A lone phrase above the first record is the header's only when it looks and stands like its next line. */
function endOfUnruledHeader(lines: Line[], record: number, isLabelled: (line: Line) => boolean): number {
  let end = record
  for (; end > 1 && lines[end - 1].phrases.length === 1; end--) {
    const [above, line, below] = lines.slice(end - 2, end + 1)
    const isNearerAbove = line.top - above.top < below.top - line.top + 1
    const looksLikeAbove = isBold(line) === isBold(above) || line.phrases[0].text.startsWith('(')
    const isSection = isLabelled(line) && !MID_SENTENCE.test(line.phrases[0].text)
    const isOverWords = lines[record].phrases.some(
      ({ kind, left }) => kind === 'text' && Math.abs(left - line.left) < FLUSH,
    )
    const isWrappedCell = isOverWords && !isLabelled(line) && !isBold(line) && !line.phrases[0].text.startsWith('(')
    if (isNearerAbove && looksLikeAbove && !isSection && !isWrappedCell) break
  }
  return end
}
