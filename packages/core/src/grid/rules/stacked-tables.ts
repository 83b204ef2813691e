import { tidied } from '../../tidy'
import type { CutRule, Part } from '../cut'
import type { GridRow } from '../grid-row'
import { Block, type Break } from './block'
import { isPageCount } from './page-lines'

/** How many runs below a possible header are looked at. */
const ROWS_AHEAD = 8
/** More lines than this above a header are notes on the table before. */
const TITLE_ROWS = 5
/** A report can go through the same few tables again for each account or batch. */
const EARLIER_HEADERS = 4

/** A different header over its own records starts a table of its own. The title above it is its caption. */
export const stackedTables: CutRule = ({ rows }) => {
  const parts: Part[] = [{ start: 0 }]
  let block = new Block(false)
  let previous: GridRow | undefined
  let lones: GridRow[] = []
  const earlierHeaders: GridRow[] = []
  let position = -1
  for (const [row, ...ahead] of windowsOf(rows)) {
    position++
    if (isPageCount(row)) {
      lones = []
      continue
    }
    if (row.isLone) {
      if (lones.push(row) > TITLE_ROWS + 1) lones.shift()
      continue
    }
    const between: Break = {
      isTitled: lones.length > 0,
      blankRows: row.number - ((lones.at(-1) ?? previous)?.end ?? 0),
    }
    const comesBack = row.count === 1 && earlierHeaders.some((names) => row.repeats(names)) && block.lacks(row)
    if (previous && (comesBack || block.endsAt(row, previous, between, firstRowsOf(ahead)))) {
      if (parts.length > 1 || block.standsAlone(row, between)) {
        if (block.header && earlierHeaders.push(block.header) > EARLIER_HEADERS) earlierHeaders.shift()
        const title = titleOf(lones, previous, row)
        parts[parts.length - 1].end = position - title.length
        parts.push({
          start: position,
          caption: title.map((line) => line.texts().at(-1)?.trim()).join('\n') || undefined,
        })
      }
      block = new Block(true)
    }
    block.add(row, between)
    previous = row
    lones = []
  }
  if (parts.length === 1) return undefined
  parts[0].choice = tidied('stacked-tables', `${parts.length} tables stand one below the other, and each is a sheet.`)
  return parts
}

/** Each row, with those that follow it. */
function* windowsOf(rows: Iterable<GridRow>): Iterable<GridRow[]> {
  const window: GridRow[] = []
  for (const row of rows) {
    if (window.push(row) <= ROWS_AHEAD) continue
    yield window
    window.shift()
  }
  for (; window.length > 0; window.shift()) yield window
}

/** The rows under a header, up to the next title or blank row. */
function firstRowsOf(ahead: GridRow[]): GridRow[] {
  const rows: GridRow[] = []
  for (const row of ahead) {
    if (rows.length > 0 && row.number !== rows[rows.length - 1].end) break
    if (!row.isLone) rows.push(row)
  }
  return rows
}

/** The lone rows nearest to the header, unless they hang on the records above. */
function titleOf(lones: GridRow[], above: GridRow, header: GridRow): GridRow[] {
  const start = lones.findLastIndex((row, index) => row.number > (lones[index - 1] ?? above).end)
  const isAdjacent = lones.at(-1)?.end === header.number
  const title = start >= 0 ? lones.slice(start) : isAdjacent ? lones.slice(-1) : []
  // A run holds the text of its first row alone.
  return title.length <= TITLE_ROWS && title.every(({ count }) => count === 1) ? title : []
}
