import { boundsOf } from '../page/model'
import { namedColumns, splitAtColumns } from './columns'
import { headerCellsOf } from './header'
import { headerLinesOf } from './header-lines'
import type { Line } from './lines'
import type { Extent, PageTable } from './model'
import { partedAtNarrowGutters } from './narrow-gutters'
import { bodyCellsOf } from './rows'
import type { Rules } from './rules'

/** Makes a table of lines by how their phrases align. Its columns may be known from its rules. */
export function alignedTable(
  lines: Line[],
  { levels, uprights }: Rules,
  ruledColumns?: Extent[],
): PageTable | undefined {
  const headerLines = headerLinesOf(lines, levels)
  const parted = ruledColumns ? lines : partedAtNarrowGutters(lines, headerLines)
  const [header, body] = [parted.slice(0, headerLines), parted.slice(headerLines)]
  const columns = ruledColumns ?? namedColumns(header, body, uprights)
  if (columns.length < 2) return undefined
  const names = headerCellsOf(
    header.map((line) => splitAtColumns(line, columns, line === header.at(-1) ? 'names' : 'groups')),
    columns,
    levels,
  )
  const headerRows = Math.max(0, ...names.map(({ row }) => row + 1))
  const records = bodyCellsOf(
    body.map((line) => splitAtColumns(line, columns, 'body')),
    columns,
    levels,
    headerRows,
  )
  const cells = [...names.sort((a, b) => a.row - b.row || a.column - b.column), ...records]
  return { ...boundsOf(lines), cells, columns, headerRows, rowCount: records[records.length - 1].row + 1 }
}
