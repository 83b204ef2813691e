import { type Cell, type RichCell, textOf } from '@sheetlift/plugin-html-table/syntax'

/** A row of a table's grid. A slot at the right of a spanning cell's first column has an origin, but no cell. */
export interface GridRow {
  cells: (Cell | undefined)[]
  origins?: number[]
  /** It stands in `thead`, or is made of `th`. */
  marked: boolean
}

export const markupOf = (cell: Cell): string => (cell as RichCell).markup ?? textOf(cell)
