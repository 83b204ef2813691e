/** A line's cells. `isClean` is false when the line breaks the alignment, so that the cells are a guess. */
export interface Cut {
  cells: string[]
  isClean: boolean
  /** The cells that go on in the next line. */
  goOn?: boolean[]
}

/** Where a table's columns are. */
export interface Layout {
  width: number
  isBoxed: boolean
  /** Nothing, for a line that is no row of the table, such as a title. */
  cut(line: string): Cut | undefined
}

/** Positions from `start` up to `end`. */
export interface Range {
  start: number
  end: number
}

export const rangesOf = (text: string, pattern: RegExp): Range[] =>
  Array.from(text.matchAll(pattern), ({ 0: found, index }) => ({ start: index, end: index + found.length }))

/** Words with single spaces between them. */
export const PHRASES = /[^ ]+(?: [^ ]+)*/g

/** A number, an amount, a date or a time. */
export const isFigure = (cell: string): boolean => /^[-+($€£]{0,2}\.?\d[\d.,:/ -]*[%)]?$/.test(cell)

/** A year may name a column. */
export const isName = (cell: string): boolean => !isFigure(cell) || /^(?:19|20)\d\d$/.test(cell)
