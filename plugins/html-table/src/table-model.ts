import type { PlacedRow, RowShape, SheetMetadata } from '@sheetlift/core'
import type { TableLook } from './rules/table-look'

/** A cell with more than its text, made only when an option asks for it. */
export interface RichCell {
  text: string
  markup?: string
  link?: string
}

export type Cell = string | RichCell

export const textOf = (cell: Cell | undefined): string => (typeof cell === 'string' ? cell : (cell?.text ?? ''))

export type Section = 'thead' | 'tbody' | 'tfoot'

export interface FoundTable {
  number: number
  id?: string
  classes: string[]
  /** Only under the tidy rules. It fills as the table is read. */
  look?: TableLook
}

/** Takes one table's rows in the order they are shown, with spans filled in. */
export interface TableTarget {
  /** For the parser's warnings about this table. */
  readonly name: string
  addRow(cells: PlacedRow<Cell>['cells'], shape: RowShape): void
  /** If there is one, a table of nothing but `th`, `td` pairs and their title comes here instead of to `addRow`. */
  addPairs?(labels: Cell[], values: Cell[], title?: Cell): void
  /** A span of a cell for which this gives `''` covers no slots. Default: the cell's text. */
  spanText?(cell: Cell): string
  end(metadata: SheetMetadata): void
}

/** What a first pass learned too late about a table. With it, a second pass streams the table correctly. */
export interface TableHint {
  width: number
  /** Its `thead` stands after body rows. */
  lateHead: boolean
}
