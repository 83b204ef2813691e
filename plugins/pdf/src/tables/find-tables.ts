import { type Box, holdsCentreOf, middleOf, type Page, type Word } from '../page/model'
import { alignedTable } from './aligned-table'
import { withOpenAreasParted, withoutFrameText } from './areas'
import { captionOf } from './captions'
import { isChart, ticksOf } from './charts'
import { columnsUnder, nearestColumn } from './columns'
import { withDetailRowsJoined } from './detail-rows'
import { latticeOf, networksOf } from './lattice'
import { isFigure, isTypedRule, isValue, kindOfText, type Line, linesOf } from './lines'
import { hasEnoughRows, isAddressBlock, isFramedProse, isRunningText } from './look-alikes'
import { overlapOf, type PageTable } from './model'
import { regionsOf } from './regions'
import { rejoined } from './rejoin'
import { isWellFilled, ruledTable, rulingOf } from './ruled-table'
import { type Rules, rulesOf, SNAP } from './rules'
import { zonesOf } from './zones'

export type { PageTable } from './model'

/** In font sizes: a record this close to a ruled table shows that the rules box only a part of it. */
const NEAREST_OTHER_TEXT = 2.5
/** In font sizes above a frame. A section's heading may stand between. */
const FURTHEST_HEADER = 4

/** The page's tables, in reading order: first those that rules enclose, then those that only alignment shows. */
export function findTables(page: Page): PageTable[] {
  const rules = rulesOf(page)
  const ticks = ticksOf(page)
  const tables: PageTable[] = []
  let words = page.words.filter((word) => !isTypedRule(word))
  for (const network of networksOf(rules)) {
    const table = enclosedTable(network, words, rules)
    if (!table || isChart(table, page, ticks)) continue
    if (!isFramedProse(table)) tables.push(table)
    words = words.filter((word) => !holdsCentreOf(table, word))
  }
  const zones = zonesOf(levelLines(words, rules), rules.levels)
  for (const lines of zones
    .flatMap((zone) => partedBy(tables, zone))
    .flatMap((zone) => rejoined(regionsOf(zone, rules.levels), zone))) {
    const table = alignedTable(lines, rules)
    if (!table || isRunningText(table) || isChart(table, page, ticks)) continue
    tables.push({ ...table, isFragment: !hasEnoughRows(table) || isAddressBlock(table, rules.levels) })
  }
  const outside = zones
    .flat()
    .filter((line) => !tables.some((table) => !table.isFragment && holdsCentreOf(table, line)))
  return tables
    .map((table) => ({ ...table, caption: captionOf(table, outside) }))
    .sort((a, b) => (areAbreast(a, b) ? a.left - b.left : a.top - b.top))
}

const areAbreast = (a: Box, b: Box): boolean =>
  Math.min(a.bottom, b.bottom) > Math.max(a.top, b.top) && overlapOf(a, b) <= 0

const levelLines = (words: Word[], { uprights }: Rules): Line[] =>
  linesOf(
    words.filter(({ turn }) => turn === 0),
    uprights,
  )

function enclosedTable(network: Rules & Box, words: Word[], rules: Rules): PageTable | undefined {
  const isSide = ({ left }: Box) => Math.min(left - network.left, network.right - left) <= SNAP
  if (network.uprights.every(isSide)) return undefined
  const framed = latticeOf(
    network,
    words.filter((word) => holdsCentreOf(network, word)),
  )
  const lattice = framed && withoutFrameText(withOpenAreasParted(framed))
  if (!lattice || lattice.areas.length === 0) return undefined
  const ruled = ruledTable(lattice)
  if (ruled.columns.length < 2 || goesOnOutside(ruled, words, rules) || isNamedOutside(ruled, words, rules))
    return undefined
  const ruling = rulingOf(lattice)
  if (ruling === 'cells') return isWellFilled(ruled) ? withDetailRowsJoined(ruled) : undefined
  const lines = levelLines(
    lattice.areas.flatMap((area) => area.words),
    rules,
  )
  const table = alignedTable(lines, rules, ruling === 'columns' ? ruled.columns : undefined)
  if (!table || !hasEnoughRows(table)) return undefined
  return { ...table, left: ruled.left, top: ruled.top, right: ruled.right, bottom: ruled.bottom }
}

/** Rules or shading may box only a table's header, or only some of its rows. */
function goesOnOutside(table: PageTable, words: Word[], rules: Rules): boolean {
  if (table.rowCount > table.headerRows + 2) return false
  const isJustOutside = (word: Word) =>
    overlapOf(word, table) > 0 &&
    !holdsCentreOf(table, word) &&
    Math.max(word.top - table.bottom, table.top - word.bottom) < NEAREST_OTHER_TEXT * word.size
  const isBoxed = (line: Line) =>
    rules.uprights.some(
      (rule) => rule.top < line.top && rule.bottom > line.bottom && rule.left > line.left && rule.left < line.right,
    )
  const unboxed = levelLines(words.filter(isJustOutside), rules).filter((line) => !isBoxed(line))
  return unboxed.some(({ phrases }) => {
    const filled = new Set(phrases.flatMap((phrase) => columnsUnder(phrase, table.columns).slice(0, 1)))
    return phrases.some(isValue) && filled.size > Math.max(1, table.columns.length / 2)
  })
}

/** Rules may box only the records, and leave their header above the frame. */
function isNamedOutside(table: PageTable, words: Word[], rules: Rules): boolean {
  if (table.headerRows > 0 || !table.cells.some(({ row, text }) => row === 0 && isFigure({ kind: kindOfText(text) })))
    return false
  const isJustAbove = (word: Word) =>
    overlapOf(word, table) > 0 && middleOf(word) < table.top && table.top - word.bottom < FURTHEST_HEADER * word.size
  return levelLines(words.filter(isJustAbove), rules).some(({ phrases }) => {
    const named = new Set(phrases.map((phrase) => nearestColumn(phrase, table.columns)))
    return !phrases.some(isFigure) && named.size === table.columns.length && phrases.length > 2
  })
}

/** No table runs through another. */
function partedBy(tables: PageTable[], lines: Line[]): Line[][] {
  const parts: Line[][] = []
  for (const [index, line] of lines.entries()) {
    const above = lines[index - 1]
    const liesBetween = (table: Box) =>
      table.top > above.top && table.bottom < line.bottom && overlapOf(table, line) > 0
    if (!above || tables.some(liesBetween)) parts.push([])
    parts[parts.length - 1].push(line)
  }
  return parts
}
