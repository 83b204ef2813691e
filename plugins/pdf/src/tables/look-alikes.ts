import { type Box, heightOf, holdsCentreOf, type Page, widthOf } from '../page/model'
import { intersection } from '../page/shapes'
import { kindOfText } from './lines'
import { countOf, median, type PageTable } from './model'
import { runsAcross, visibleFills } from './rules'

/** A drawing this large in points is more than a tick or an icon in a cell. */
const SMALLEST_PLOT = 24
const FEWEST_BARS = 3
const FEWEST_TICKS = 4
const LIST_MARK = /^(?:[([]?(?:\d{1,3}(?:\.\d+)*|\p{L}|[ivx]+)[.)\]]|\d{1,2}(?:\.\d{1,2})*|[^\p{L}\p{N}]{1,3}|[a-z])$/u
const PAGE_NUMBER = /^(?:\d{1,4}|[ivxlc]+|[A-Z\d]{1,2}-\d{1,3})$/
/** Cells of more words than this are sentences. */
const WORDS_OF_SENTENCE = 6
const WORDS_OF_NAME = 2.5
const TALLEST_ADDRESS = 8
const LEAST_FILLED = 0.4

const textsIn = ({ cells, headerRows }: PageTable, column: number): string[] =>
  cells.filter((cell) => cell.column === column && cell.row >= headerRows).map(({ text }) => text)
const most = (texts: string[], test: (text: string) => boolean): boolean => 4 * countOf(texts, test) >= 3 * texts.length
const holdValues = (texts: string[]): boolean =>
  2 * countOf(texts, (text) => kindOfText(text) !== 'text') > texts.length
const wordsIn = (text: string): number => text.split(' ').length

/** The labels of a chart line up too, but curves or bars lie among them, or they count down an axis. */
export function isChart(table: PageTable, page: Page): boolean {
  const isFull =
    table.cells.length > 0.8 * table.rowCount * table.columns.length && table.columns.length > 2 && table.rowCount > 2
  if (isFull) return false
  const isPlotted = (shape: Box) => {
    const shared = intersection(shape, table)
    const isWithin = widthOf(shape) < 1.2 * widthOf(table) || heightOf(shape) < 1.2 * heightOf(table)
    return (
      isWithin &&
      Math.min(widthOf(shared), heightOf(shared)) > 0 &&
      Math.max(widthOf(shared), heightOf(shared)) > SMALLEST_PLOT
    )
  }
  if (page.drawings.some(isPlotted)) return true
  const bars = visibleFills(page).filter(
    (fill) => isPlotted(fill) && !page.words.some((word) => holdsCentreOf(fill, word)),
  )
  const lengths = (lengthOf: (box: Box) => number) => new Set(bars.map((bar) => Math.round(lengthOf(bar) / 2))).size
  if (
    Math.max(lengths(widthOf), lengths(heightOf)) > FEWEST_BARS &&
    2 * Math.max(lengths(widthOf), lengths(heightOf)) > bars.length / 2
  )
    return true
  return [0, table.columns.length - 1].some((column) => countsDown(textsIn(table, column)))
}

function countsDown(texts: string[]): boolean {
  const values = texts
    .filter((text) => kindOfText(text) === 'figure')
    .map((text) => Number(text.replace(/[^\d.-]/g, '')))
  const steps = values.slice(1).map((value, index) => values[index] - value)
  const step = median(steps)
  return (
    step > 0 &&
    steps.length >= FEWEST_TICKS - 1 &&
    4 * countOf(steps, (each) => Math.abs(each - step) < step / 100) >= 3 * steps.length
  )
}

/** Lists, footnotes, tables of contents and text in columns all align, with no rules to make them a table. */
export function isRunningText(table: PageTable): boolean {
  const columns = [...table.columns.keys()].map((column) => textsIn(table, column)).filter((texts) => texts.length > 0)
  const hasMarks = most(columns[0], (text) => LIST_MARK.test(text))
  const rest = hasMarks && table.headerRows === 0 ? columns.slice(1) : columns
  if (rest.length < 2) return true
  const last = rest[rest.length - 1]
  const rises = countOf(last, (text, index) => !(Number(text) < Number(last[index - 1]))) >= 0.9 * last.length
  const isUnnamed = table.headerRows === 0 || table.cells.some(({ row, text }) => row === 0 && /^pages?$/i.test(text))
  if (
    isUnnamed &&
    columns.length <= 3 &&
    rises &&
    most(last, (text) => PAGE_NUMBER.test(text)) &&
    most(rest[rest.length - 2], (text) => kindOfText(text) === 'text')
  )
    return true
  if (rest.some(holdValues)) return false
  const areSentences = rest.map((texts) => median(texts.map(wordsIn)) >= WORDS_OF_SENTENCE)
  return areSentences.every(Boolean) || (table.headerRows === 0 && rest.length === 2)
}

/** Addresses and a letter's foot stand side by side in a few lines, with no figures and no rule among them. */
export function isAddressBlock(table: PageTable, levels: readonly Box[]): boolean {
  const columns = [...table.columns.keys()].map((column) => textsIn(table, column))
  const isRuled = levels.some((rule) => rule.top > table.top && rule.top < table.bottom && runsAcross(rule, table))
  if (isRuled || table.rowCount > TALLEST_ADDRESS || columns.some(holdValues)) return false
  if (columns.length === 2) return median(columns[1].map(wordsIn)) < WORDS_OF_SENTENCE
  return wordsIn(columns.flat().join(' ')) > WORDS_OF_NAME * columns.flat().length
}

/** Whether enough rows are filled for alignment to be no accident. */
export function hasEnoughRows(table: PageTable): boolean {
  const { cells, columns, headerRows, rowCount } = table
  const filled = Array.from({ length: rowCount }, () => 0)
  for (const { row } of cells) filled[row]++
  const records = countOf(filled.slice(headerRows), (count) => count > 1)
  const hasFigures = cells.some(({ row, text }) => row >= headerRows && kindOfText(text) === 'figure')
  if (headerRows > 0 && hasFigures && records >= (columns.length > 2 ? 1 : 2)) return true
  return records >= 3 && cells.length >= LEAST_FILLED * records * columns.length
}
