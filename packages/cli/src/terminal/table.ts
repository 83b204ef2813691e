import stringWidth from 'string-width'
import { counted, printable } from './text'

const GAP = '  '
const MAX_CELL_WIDTH = 40
const MIN_CELL_WIDTH = 12

const widthOf = (text: string): number => (/^[ -~]*$/.test(text) ? text.length : stringWidth(text))

/** Cuts printable text to a number of terminal columns. */
function fit(text: string, width: number): string {
  if (widthOf(text) <= width) return text
  let kept = ''
  for (const character of text) {
    if (widthOf(kept + character) >= width) break
    kept += character
  }
  return `${kept}…`
}

/** Aligned lines: the headers, a rule and the rows. Columns that do not fit in `maxWidth` are counted in a last line. */
export function tableLines(headers: string[], rows: string[][], maxWidth = Infinity): string[] {
  const columns = headers.map((header, index) =>
    [header, ...rows.map((row) => row[index])].map((cell) => fit(printable(start(cell)), MAX_CELL_WIDTH)),
  )
  const widths = shrink(
    columns.map((cells) => cells.reduce((widest, cell) => Math.max(widest, widthOf(cell)), 1)),
    maxWidth,
  )
  const line = (row: number) =>
    widths
      .map((width, column) => pad(fit(columns[column][row], width), width))
      .join(GAP)
      .trimEnd()
  const hidden = headers.length - widths.length
  return [
    line(0),
    widths.map((width) => '-'.repeat(width)).join(GAP),
    ...rows.map((_, index) => line(index + 1)),
    ...(hidden > 0 ? [`… ${counted(hidden, 'more column')}`] : []),
  ]
}

/** More than enough of a cell to fill a column, so that a huge one costs nothing. */
const start = (cell: string): string => (cell.length > 400 ? `${cell.slice(0, 400)}…` : cell)

const pad = (text: string, width: number): string => text + ' '.repeat(Math.max(0, width - widthOf(text)))

/** Narrows the widest columns first, and then leaves out the last ones. */
function shrink(wanted: number[], maxWidth: number): number[] {
  let widths = wanted
  let total = widths.reduce((sum, width) => sum + GAP.length + width, -GAP.length)
  for (let cap = MAX_CELL_WIDTH - 1; total > maxWidth && cap >= MIN_CELL_WIDTH; cap--) {
    total -= widths.filter((width) => width > cap).length
    widths = widths.map((width) => Math.min(width, cap))
  }
  while (total > maxWidth && widths.length > 1) total -= GAP.length + (widths.pop() ?? 0)
  return widths
}
