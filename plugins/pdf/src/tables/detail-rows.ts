import { kindOfText } from './lines'
import { countOf, type PageTable, splitBefore, type TableCell } from './model'
import { joinLines } from './text'

/** Fewer rows of this kind are rather the headings of sections. */
const FEWEST_DETAIL_ROWS = 3

/** A statement may stripe each line rather than each record. A row of words alone then adds to the dated one above. */
export function withDetailRowsJoined(table: PageTable): PageTable {
  const { cells } = table
  if (cells.some(({ row, rows }) => row >= table.headerRows && rows > 1)) return table
  const rows = splitBefore(cells, (index) => cells[index].row !== cells[index - 1].row)
  const isWords = ([cell, another]: TableCell[]) =>
    !another && cell.column > 0 && cell.columns === 1 && kindOfText(cell.text) !== 'date'
  const groups = splitBefore(rows, (index) => !isWords(rows[index])).flatMap(([record, ...details]) => {
    const isDated = record[0].row >= table.headerRows && kindOfText(record[0].text) === 'date'
    const goesOnWords = ([detail]: TableCell[]) =>
      record.some(({ column, text }) => column === detail.column && kindOfText(text) === 'text')
    return isDated && details.every(goesOnWords) ? [[record, ...details]] : [record, ...details].map((row) => [row])
  })
  if (rows.length - groups.length < FEWEST_DETAIL_ROWS) return table
  const dropped = groups.flatMap((group) => group.slice(1)).map(([{ row }]) => row)
  const joined = groups.flatMap((group) =>
    group[0].map((cell) => ({
      ...cell,
      row: cell.row - countOf(dropped, (row) => row < cell.row),
      text: joinLines(group.flat().flatMap(({ column, text }) => (column === cell.column ? text : []))),
    })),
  )
  return { ...table, cells: joined, rowCount: table.rowCount - dropped.length }
}
