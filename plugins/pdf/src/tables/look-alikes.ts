import type { Box } from '../page/model'
import { isFigure, kindOfText } from './lines'
import { cellsPerRow, countOf, median, type PageTable, textsIn } from './model'
import { runsAcross } from './rules'

const LIST_MARK = /^(?:[([]?(?:\d{1,3}(?:\.\d+)*|\p{L}|[ivx]+)[.)\]]|\d{1,2}(?:\.\d{1,2})*|[^\p{L}\p{N}]{1,3}|[a-z])$/u
const PAGE_NUMBER = /^(?:\d{1,4}|[ivxlc]+|[A-Z\d]{1,2}-\d{1,3})$/
/** Cells of more words than this are sentences. */
const WORDS_OF_SENTENCE = 6
const WORDS_OF_PARAGRAPH = 25
const WORDS_OF_NAME = 2.5
const TALLEST_ADDRESS = 8
const WIDEST_CONTENTS = 3
/** Front matter and appendices are numbered apart. */
const MOST_FALLS = 0.1
const FEWEST_UNNAMED_RECORDS = 3
const LEAST_FILLED = 0.4

const most = (texts: string[], test: (text: string) => boolean): boolean => 4 * countOf(texts, test) >= 3 * texts.length
export const holdValues = (texts: string[]): boolean =>
  2 * countOf(texts, (text) => kindOfText(text) !== 'text') > texts.length
const wordsIn = (text: string): number => text.split(' ').length

/** Lists, footnotes, tables of contents and text in columns all align, with no rules to make them a table. */
export function isRunningText(table: PageTable): boolean {
  const columns = [...table.columns.keys()].map((column) => textsIn(table, column)).filter((texts) => texts.length > 0)
  const hasMarks = most(columns[0], (text) => LIST_MARK.test(text))
  const rest = hasMarks && table.headerRows === 0 ? columns.slice(1) : columns
  if (rest.length < 2 || isContents(table, rest)) return true
  if (isProseWithAsides(table, rest[0])) return true
  if (rest.some(holdValues)) return false
  const areSentences = rest.map((texts) => median(texts.map(wordsIn)) >= WORDS_OF_SENTENCE)
  return areSentences.every(Boolean) || (table.headerRows === 0 && rest.length === 2)
}

/** Sentences with now and then a word of a form beside them, and no figure. */
function isProseWithAsides(table: PageTable, texts: string[]): boolean {
  if (table.headerRows > 0 || table.cells.some(({ text }) => isFigure({ kind: kindOfText(text) }))) return false
  const words = median(texts.map(wordsIn))
  return words > WORDS_OF_PARAGRAPH || (words >= WORDS_OF_SENTENCE && median(cellsPerRow(table)) < 2)
}

/** Frames may part a page of small print. A table does not start with paragraphs. */
export const isFramedProse = ({ cells, headerRows }: PageTable): boolean =>
  headerRows === 0 &&
  cells.some(({ row, text }) => row === 0 && wordsIn(text) > WORDS_OF_PARAGRAPH) &&
  most(
    cells.map(({ text }) => text),
    (text) => wordsIn(text) > WORDS_OF_PARAGRAPH,
  )

/** Titles beside page numbers that never fall. */
function isContents({ cells, headerRows }: PageTable, columns: string[][]): boolean {
  const [titles, pages] = columns.slice(-2)
  const isNamed = headerRows > 0 && !cells.some(({ row, text }) => row === 0 && /^pages?$/i.test(text))
  const falls = countOf(pages, (text, index) => Number(text) < Number(pages[index - 1]))
  if (isNamed || columns.length > WIDEST_CONTENTS || falls > MOST_FALLS * pages.length) return false
  return most(pages, (text) => PAGE_NUMBER.test(text)) && !holdValues(titles)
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
  const { cells, columns, headerRows } = table
  const records = countOf(cellsPerRow(table).slice(headerRows), (count) => count > 1)
  const hasFigures = cells.some(({ row, text }) => row >= headerRows && kindOfText(text) === 'figure')
  if (headerRows > 0 && hasFigures && records >= (columns.length > 2 ? 1 : 2)) return true
  return records >= FEWEST_UNNAMED_RECORDS && cells.length >= LEAST_FILLED * records * columns.length
}
