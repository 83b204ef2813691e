import { isLabel } from './layout-sheets'
import type { TableLook } from './table-look'

const MOST_LINES = 10

/** Whether a table's rows so far are a header of several marked names, and records under it. */
export function isUnderHeader({ rows }: TableLook): boolean {
  return rows.slice(0, 2).some((row) => row.length > 1 && row.every(({ isHeader }) => isHeader))
}

/** The lines of a small table that only arranges one value: a row, a column, or labels with their values. */
export function linesOfValue({ rows, isHidden, holdsTables }: TableLook): string[] | undefined {
  if (isHidden || holdsTables || rows.length > MOST_LINES) return undefined
  const areLabelled = rows.every((row) => row.length === 2 && isLabel(row[0].text))
  const isOneWay = rows.length === 1 || rows.every((row) => row.length === 1)
  if (!areLabelled && (!isOneWay || rows.flat().some(({ isHeader }) => isHeader))) return undefined
  return rows.map((row) => row.map(({ text }) => text).join(' '))
}
