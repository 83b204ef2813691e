import { type Box, centreOf, middleOf } from '../page/model'
import { columnsOf, columnsUnder, extentOf, nearestColumn } from './columns'
import type { Line, Phrase } from './lines'
import { countOf, type Extent, overlapOf, type TableCell } from './model'
import { rulesBetween, runsAcross } from './regions'
import { joinLines } from './text'

const TALLEST_HEADER = 10
/** In font sizes: how far off the middle of its columns a centred name may be. */
const OFF_CENTRE = 1

/** How many of a table's first lines are its header. */
export function headerLinesOf(lines: Line[], levels: readonly Box[]): number {
  const columns = columnsOf(lines)
  if (columns.length === 0) return 0
  const isFigure = ({ kind }: Phrase) => kind === 'figure' || kind === 'date'
  const isLabelled = (line: Line) => line.left < columns[0].right
  const isRecord = (line: Line) => {
    const figures = countOf(line.phrases, (phrase) => isFigure(phrase) || (phrase.kind === 'none' && line.phrases.length > 2))
    const isRange = ({ text }: Phrase) => /^(19|20)\d\d[-–/]\d\d(\d\d)?$/.test(text)
    return line.phrases.length > 1 && figures > countOf(line.phrases, isRange) && isLabelled(line)
  }
  const isRuledAbove = (index: number) => rulesBetween(lines[index - 1], lines[index], levels).some((rule) => runsAcross(rule, extentOf(columns)))
  const isBold = (line: Line) => line.phrases.every(({ words }) => words[0].isBold)
  const record = lines.findIndex(isRecord)
  const named = lines.findIndex(({ phrases }) => phrases.length > 1)
  const ruled = [...lines.keys()].filter((index) => index > named && isRuledAbove(index))
  if (record < 0 || record > TALLEST_HEADER) {
    if (ruled[0] <= TALLEST_HEADER) return ruled[0]
    const plain = lines.findIndex((line) => !isBold(line))
    return plain > 0 && plain <= TALLEST_HEADER ? plain : 0
  }
  // Figures may name columns too: then the one rule near the top is under them.
  const namesAreFigures = ruled[0] === record + 1 && !ruled.includes(record + 2) && lines.length > record + 3 && !lines[record].phrases.some(({ text }) => /\d[.,]\d\d\b/.test(text) && !/\d[./]\d+[./]\d/.test(text))
  if (namesAreFigures) return record + 1
  const lastRule = ruled.findLast((index) => index <= record)
  const firstRule = ruled.find((index) => index <= record && isLabelled(lines[index]) && lines.slice(0, index).some(isLabelled))
  let end = firstRule ?? lastRule ?? record
  if (firstRule ?? lastRule) return end
  while (end > 0 && lines[end - 1].phrases.length === 1 && isLabelled(lines[end - 1]) && !/^[\p{Ll}(]/u.test(lines[end - 1].phrases[0].text)) end--
  return end
}

interface Name {
  phrases: Phrase[]
  first: number
  last: number
  row: number
}

/** Stacks a header's phrases into names, each in the row below the names that group it. */
export function headerCellsOf(lines: Line[], columns: Extent[], levels: readonly Box[]): TableCell[] {
  const names: Name[] = []
  for (const [index, line] of lines.entries()) {
    for (const phrase of line.phrases) {
      const [first, last] = reachOf(phrase, line, lines.slice(index + 1), columns, levels)
      const over = names.filter((name) => name.first <= last && name.last >= first)
      const above = over.at(-1)
      const end = above?.phrases.at(-1)
      const isParted = end && end.top < phrase.top - 1 && rulesBetween(end, phrase, levels).some((rule) => overlapOf(rule, phrase) > 0)
      const isSameLine = end && line.phrases.includes(end)
      if (above && (isSameLine || (above.first === first && above.last === last && !isParted))) above.phrases.push(phrase)
      else names.push({ phrases: [phrase], first, last, row: Math.max(-1, ...over.map(({ row }) => row)) + 1 })
    }
  }
  const rowCount = Math.max(...names.map(({ row }) => row)) + 1
  return names.map(({ phrases, first, last, row }) => {
    const below = names.filter((name) => name.row > row && name.first <= last && name.last >= first)
    const rows = Math.min(rowCount, ...below.map((name) => name.row)) - row
    return { text: joinLines(phrases.map(({ text }) => text)), row, column: first, rows, columns: last - first + 1 }
  })
}

/** The columns that a phrase names: those that its underline reaches, or over whose middle it stands. */
function reachOf(phrase: Phrase, line: Line, below: Line[], columns: Extent[], levels: readonly Box[]): [number, number] {
  const own = nearestColumn(phrase, columns)
  const under = columnsUnder(phrase, columns)
  const next = below.find(({ phrases }) => phrases.some((each) => overlapOf(each, phrase) > -2 * phrase.size)) ?? below[0]
  if (!next) return [own, own]
  const others = line.phrases.filter((other) => other !== phrase)
  const underline = rulesBetween(phrase, next, levels).find(
    (rule) => rule.left < centreOf(phrase) && rule.right > centreOf(phrase) && rule.left > columns[0].right && !others.some((other) => overlapOf(rule, other) > 0),
  )
  const underlined = [...columns.keys()].filter((index) => underline && centreOf(columns[index]) > underline.left && centreOf(columns[index]) < underline.right)
  if (underlined.length > 0) return [underlined[0], underlined[underlined.length - 1]]

  let [first, last] = under.length > 0 ? [under[0], under[under.length - 1]] : [own, own]
  const isRuledBelow = levels.some((rule) => rule.top > middleOf(phrase) && rule.top < middleOf(next) && overlapOf(rule, phrase) > 0)
  const isStacked = next.phrases.some((each) => [centreOf(each) - centreOf(phrase), each.right - phrase.right, each.left - phrase.left].some((offset) => Math.abs(offset) < 1.5))
  if (own === 0 || (under.length === 1 && isStacked && !isRuledBelow)) return under.length > 1 && !isStacked ? [first, last] : [own, own]
  const isFree = (index: number) => index > 0 && index < columns.length && others.every((other) => overlapOf(other, columns[index]) <= 0 && Math.abs(centreOf(other) - centreOf(columns[index])) > 0.8 * Math.abs(centreOf(phrase) - centreOf(columns[index])))
  const [from, to] = [first, last]
  for (let start = from; start === from || isFree(start); start--) {
    for (let end = to; end === to || isFree(end); end++) {
      const offset = Math.abs((columns[start].left + columns[end].right) / 2 - centreOf(phrase))
      if (offset < OFF_CENTRE * phrase.size * (1 + (end - start) / 4) && end - start > last - first) [first, last] = [start, end]
    }
  }
  return [first, last]
}
