import type { Choice } from '../choice'
import type { Row } from '../model'
import type { GridRow } from './grid-row'
import type { GridOptions } from './options'
import type { Outline } from './outline'

/** Stands in for a grid's own search for the header. */
export interface HeaderPlan {
  /** The last row that `choose` has to see, from 1. */
  lastRow: number
  /** Names that the user gave in place of the file's. */
  labels?: readonly string[]
  /** `rows` holds no blank row, and is not empty. `dataFrom` is a row's number. */
  choose(rows: GridRow[]): { header: GridRow[]; dataFrom: number }
}

/** What a format adds to the rules that all grids share. */
export interface GridTraits {
  /** Drop a row that only repeats the header, as paged reports have. */
  dropRepeatedHeader?: boolean
  /** Every row should have as many fields as the header. */
  evenRows?: boolean
  /** Flatfile's header selection: keep every row, and name the columns `A`, `B`… */
  headerSelection?: boolean
  /** From `headerPlanFor`, in a format that takes Flatfile's `headerDetectionOptions`. */
  headerPlan?: HeaderPlan
  /** Keep the blank rows that have data below them. */
  keepBlankRows?: boolean
  /** The names of the file's other sheets, which a sheet that is cut from this one must not take. */
  takenNames?: ReadonlySet<string>
  /** How many values are stored for each slot, its own first. Default: 1. */
  storedPerSlot?: number
  /** Changes each row below the header. */
  reviseData?: (stored: Row, number: number) => Row
  /** Changes the header's rows before they are joined into names. */
  reviseHeader?: (rows: Row[]) => Row[]
}

/** The part of a grid that becomes one sheet, as the rules see it. */
export interface Table {
  /** Its outline, which can be read again and again. */
  rows: Outline
  /** The first of those rows, among which the header is. Not empty. */
  head: GridRow[]
  options: GridOptions
  traits: GridTraits
  isTidy: boolean
  /** The format marks a header above every filled row, and it has no names in it. */
  hasBlankHeader: boolean
  /** The number of its last row. */
  lastRow: number
  /** Its title, and the choices that cut it from the grid. */
  caption?: string
  choices: Choice[]
}

export interface Column {
  slot: number
  label: string
  /** The slots whose texts together are its value. */
  joined?: number[]
}

/** Rows among the records that are no records. */
export interface Aside {
  /** A repeat of the header is left out. A section names the records below it. The others go to the metadata. */
  kind: 'repeat' | 'note' | 'total' | 'section'
  matches(row: GridRow): boolean
}

/** How a table becomes a sheet. */
export interface TablePlan {
  /** The rows whose cells name the columns. Other rows above `dataFrom` are the preamble. */
  header: GridRow[]
  /** The numbers of the first and the last row that may be a record. */
  dataFrom: number
  dataTo: number
  /** The header's rows, where a rule has filled gaps in them. */
  names?: Row[]
  asides: Aside[]
  isTotal?: (row: GridRow) => boolean
  /** The section of the records above the first band. Only a table with bands has one. */
  firstSection?: string
  columns: Column[]
  choices: Choice[]
}

/** What a rule changes in the plan, and why. */
export type Ruling = Partial<Omit<TablePlan, 'choices'>> & { choice?: Choice }

/** Pure. Gives nothing where it does not apply. */
export type TableRule = (table: Table, plan: TablePlan) => Ruling | undefined

export function planTable(table: Table, rules: readonly TableRule[]): TablePlan {
  const { lastRow: dataTo, choices } = table
  let plan: TablePlan = { header: [], dataFrom: 1, dataTo, asides: [], columns: [], choices }
  for (const rule of rules) {
    const found = rule(table, plan)
    if (!found) continue
    const { choice, ...changes } = found
    plan = { ...plan, ...changes, choices: choice ? [...plan.choices, choice] : plan.choices }
  }
  return plan
}

/** The runs between the header and the end of the data, records or not. */
export function* body({ rows }: Table, { dataFrom, dataTo }: TablePlan): Iterable<GridRow> {
  for (const row of rows) {
    if (row.number > dataTo) return
    if (row.number >= dataFrom) yield row
  }
}

export const asideOf = (row: GridRow, plan: TablePlan): Aside | undefined =>
  plan.asides.find((aside) => aside.matches(row))

/** The runs of records. */
export function* records(table: Table, plan: TablePlan): Iterable<GridRow> {
  for (const row of body(table, plan)) if (!asideOf(row, plan)) yield row
}

/** How many rows of a run are kept: the data may end inside it. */
export const keptOf = (row: GridRow, { dataTo }: TablePlan): number => Math.min(row.count, dataTo + 1 - row.number)

export function countOf(rows: Iterable<GridRow>, plan: TablePlan, matches = (_row: GridRow) => true): number {
  let count = 0
  for (const row of rows) if (matches(row)) count += keptOf(row, plan)
  return count
}

export const preambleOf = ({ head }: Table, { header, dataFrom }: Pick<TablePlan, 'header' | 'dataFrom'>): GridRow[] =>
  head.filter((row) => row.number < dataFrom && !header.some(({ number }) => number === row.number))
