import { SAMPLE_LENGTH, USUAL } from '../detect-delimiter'
import { isBoxRule } from './boxed-layout'
import { bareColumns, columnsUnder } from './find-columns'
import type { Range } from './layout'
import { isDashes, isPrompt, isRowCount, titleKey, visibleLine } from './marks'
import { MEASURES, type Measure, MeasuredLine, needsMeasuring } from './measure'
import { SpacedLayout } from './spaced-layout'
import { type Alignment, TableLines } from './table-lines'

const SAMPLE_LINES = 500
/** How many lines may stand above a table with a rule, and above one without. */
const MOST_LINES_ABOVE_RULE = 40
const MOST_TITLES = 12
/** Of a table's lines, at least this share keeps the alignment. */
const LEAST_CLEAN_SHARE = 0.75
const SIGN_OF_ALIGNMENT = /\S[ \u00a0]{2}|--|==|[─━═]/
/** A comma between thousands, or before a word as in `Doe, Jane`, may be inside a value. */
const DELIMITER = /[\t;|]|,(?!\d{2,3}\b| \p{L})/u

/** How the text that starts with `head` is lined up, if it plainly is. */
export function findAlignment(head: string): Alignment | undefined {
  if (!SIGN_OF_ALIGNMENT.test(head)) return undefined
  const all = head.split(/\r\n?|\n/, SAMPLE_LINES + 1)
  if (head.length >= SAMPLE_LENGTH || all.length > SAMPLE_LINES) all.pop()
  const lines = all.map(visibleLine)
  let best: { alignment: Alignment; faults: number } | undefined
  for (const alignment of candidates(lines)) {
    const faults = faultsOf(alignment, lines)
    if (faults === 0) return alignment
    if (faults !== undefined && (!best || faults < best.faults)) best = { alignment, faults }
  }
  return best?.alignment
}

function* candidates(lines: string[]): Iterable<Alignment> {
  const measures = lines.some(needsMeasuring) ? MEASURES : [MEASURES[0]]
  const allowsOneColumn = lines.some(isRowCount)
  const partsRecords = hasRuleUnderEachRecord(lines) || hasBlankUnderEachRecord(lines)
  for (const measure of measures) yield { measure, allowsOneColumn, partsRecords }
  for (const measure of measures) {
    const spaced = findSpaced(lines, measure)
    if (spaced) yield { measure, spaced }
  }
}

const isBoxRow = (line = ''): boolean => /^ *[|│┃║]/.test(line) && !isBoxRule(line)

/** Two rules with rows on both sides may still be a header's and a total's, unless the first is doubled. */
function hasRuleUnderEachRecord(lines: string[]): boolean {
  const inner = lines.filter((line, at) => isBoxRule(line) && isBoxRow(lines[at - 1]) && isBoxRow(lines[at + 1]))
  const boxes = lines.filter((line, at) => isBoxRow(line) && !isBoxRow(lines[at - 1]) && !isBoxRow(lines[at - 2]))
  return inner.length > (/[=═]/.test(inner[0] ?? '') ? 1 : 2) * boxes.length
}

/** As SQLite prints values of several lines. The members of a group would fill more than one column. */
function hasBlankUnderEachRecord(lines: string[]): boolean {
  const body = lines.slice(2)
  const isPartOfValue = (line: string): boolean => /^ +\S+(?: \S+)*$/.test(line)
  return body.slice(0, -1).includes('') && body.every((line, at) => line === '' || !body[at - 1] || isPartOfValue(line))
}

function findSpaced(all: string[], measure: Measure): Alignment['spaced'] {
  const lines = all.filter((line) => line !== '' && !isRowCount(line) && !isPrompt(line))
  const measured = lines.map((line) => new MeasuredLine(line, measure))
  const spaced = (columns: Range[], firstLine: string, hasHeader: boolean): Alignment['spaced'] => ({
    layout: new SpacedLayout(columns, measure),
    firstLine,
    hasHeader,
  })
  const titles = new Set<string>()
  for (const [index, line] of lines.slice(0, MOST_TITLES).entries()) {
    if (isDashes(line, 2)) continue
    const isRecord = (other: string): boolean => other !== line && !isDashes(other, 2) && !titles.has(titleKey(other))
    const body = measured.filter((_, at) => at > index && isRecord(lines[at]))
    const isUnderlined = isDashes(lines[index + 1] ?? '', 2)
    const columns = /[\t,;|]/.test(line) ? undefined : columnsUnder(measured[index], body, isUnderlined)
    if (columns && (isUnderlined || body.length >= titles.size)) return spaced(columns, line, true)
    const mayBeBare = body.length > titles.size && !DELIMITER.test(line) && !lines[index + 1].includes('\t')
    const bare =
      mayBeBare && !lines.slice(0, index).some(hasColumns) ? bareColumns([measured[index], ...body]) : undefined
    if (bare) return spaced(bare, line, false)
    titles.add(titleKey(line))
  }
  return undefined
}

const hasColumns = (line: string): boolean => /\S {2,}\S.* {2}\S/.test(line)

/** How many lines break the alignment. Nothing, when the text is not plainly tables. */
function faultsOf(alignment: Alignment, lines: string[]): number | undefined {
  const above: string[] = []
  const count = { tables: 0, emptyTables: 0, clean: 0, broken: 0, text: 0, delimited: 0, titles: 0 }
  let isBoxed = false
  let isEmpty = false
  const reader = new TableLines(alignment, {
    table(_, layout) {
      if (isEmpty && !layout.isBoxed) count.emptyTables++
      count.tables++
      count.text -= count.titles
      count.titles = 0
      isBoxed = layout.isBoxed
      isEmpty = true
    },
    record({ cells, isClean }) {
      count[isClean ? 'clean' : 'broken']++
      const isOneField = /^"[^"]*"$/.test(cells.join('')) && !cells[0].endsWith('"')
      if (!isBoxed && (isOneField || cells.some((cell) => /^[,;|]|[,;|]$/.test(cell)))) count.delimited++
      count.titles = 0
      isEmpty = false
    },
    text({ text }) {
      if (text === '') return
      if (count.tables === 0) above.push(text)
      count.text++
      count.titles++
    },
    note() {
      isEmpty = false
    },
  })
  for (const text of lines) reader.add({ text, offset: 0 })
  reader.end()
  const { tables, emptyTables, clean, broken, text, delimited, titles: notesBelow } = count
  const faults = broken + text - notesBelow
  const isPlain =
    tables > 0 &&
    // SQL*Plus folds rows that are too wide, and their headers with them.
    emptyTables === 0 &&
    (clean > 0 || isBoxed) &&
    clean >= LEAST_CLEAN_SHARE * (clean + faults) &&
    notesBelow <= Math.min(MOST_LINES_ABOVE_RULE, clean + 3) &&
    2 * delimited <= clean &&
    above.length <= MOST_LINES_ABOVE_RULE &&
    !isDelimited(above)
  return isPlain ? faults : undefined
}

/** Whether the lines above a table are rows themselves, or leave a quoted field open. */
function isDelimited(lines: string[]): boolean {
  const split = (delimiter: string): boolean => {
    const widths = lines.map((line) => line.split(delimiter).length)
    return widths.length > 1 && widths[0] > 1 && widths[0] === widths[1] && DELIMITER.test(lines[0].slice(0, -1))
  }
  return USUAL.some(split) || lines.join('').split('"').length % 2 === 0
}
