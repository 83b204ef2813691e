import { countsColumns, hasLabel, holdsValues, isWords, namedSlots, type Profile, profileOf, textAt } from '../evidence'
import type { GridRow } from '../grid-row'
import { FROM_LEFT, LABEL_AND_VALUE } from '../row-shape'
import { mentionsTotal } from '../total-label'

/** How many records show what a table's columns hold. */
const SAMPLE_ROWS = 6
/** The tallest header that is not marked. */
const HEADER_ROWS = 4
/** More rows than this are a table, whatever they look like. */
const MOST_DETAILS = 12
/** On a grid that is only for layout, a cell spans this many slots on average, or several cells span. */
const FINE_GRID = 3

/** What stands between a row and the record above it. */
export interface Break {
  blankRows: number
  isTitled: boolean
}

/** The table that is being read, for telling whether a row starts another. */
export class Block {
  /** Its leading rows of words. */
  private readonly names: GridRow[] = []
  private readonly sample: GridRow[] = []
  private rows = 0
  /** A title stands directly under its header, so later titles head groups of its records. */
  private isBanded = false

  /** `isCut` for a block that a header was found to start. */
  constructor(private readonly isCut: boolean) {}

  add(row: GridRow, { isTitled }: Break): void {
    if (this.rows === 0 && !row.marked && !this.isCut && hasLabel(row)) return
    const isLeading = this.rows === this.names.length && this.rows < HEADER_ROWS
    if (isLeading && this.rows > 0 && isTitled) this.isBanded = true
    if (isLeading && (row.marked || !row.kinds.includes('figure'))) this.names.push(row)
    const isRecord = this.rows > 0 && !row.marked && !mentionsTotal(row.values[row.first]) && !this.repeatsNames(row)
    if (isRecord && this.sample.push(row) > SAMPLE_ROWS) this.sample.shift()
    this.rows += row.count
  }

  get header(): GridRow | undefined {
    return this.names.find((row) => row.cells > LABEL_AND_VALUE && isWords(row))
  }

  /** Whether it has records, and `row` is no part of its header. */
  lacks(row: GridRow): boolean {
    return this.rows > this.names.length && !this.repeatsNames(row)
  }

  /** Whether `row` is the header of another table, whose first rows are `below`. */
  endsAt(row: GridRow, previous: GridRow, between: Break, below: GridRow[]): boolean {
    const isBreak = between.isTitled || between.blankRows > 0
    if (this.rows === 0 || row.count > 1 || (!isBreak && !row.marked && !isFullOfWords(row))) return false
    const isInHeader = !isBreak && (row.marked ? previous.marked : this.rows <= this.names.length)
    if (isInHeader || mentionsTotal(row.values[row.first])) return false
    if (between.isTitled && countsColumns(row) && this.lacks(row)) return below.length > 0
    if (!row.shape.inHead && row.kinds.includes('figure')) return false
    const typed = this.sample.filter((each) => !isWords(each))
    const old = profileOf(typed.length > 0 ? typed : this.sample)
    const records = below.some((each) => !isWords(each)) ? below.filter((each) => !isWords(each)) : below
    const own = profileOf(records)
    // Months and then years under one header are two tables. Otherwise it is the next page.
    if (this.repeatsNames(row)) return between.isTitled && old[0] === 'figure' && own[0] === 'year'
    if (row.shape.inHead) return true
    if (row.marked) return below.length > 0 || between.isTitled

    // Words where this table has figures: the row is none of its records.
    const clashes = namedSlots(row, old)
    const shared = row.kinds.flatMap((kind, slot) => (kind === 'text' && this.isName(row, slot) ? [slot] : []))
    const rewordsHeader = shared.length > 1 && 2 * shared.length >= row.cells
    const isNoRecord =
      shared.some((slot) => clashes.includes(slot)) || (this.isCut && between.isTitled && shared.length > 3)
    if (rewordsHeader && isNoRecord) return below.length > 0 || isBreak
    if (between.isTitled && this.isRelaidBy(row, previous, below)) return true
    if (records.length === 0 || hasLabel(row) || !namesMostOf(row, below, records)) return false

    const isResized = this.isResizedBy(row, records)
    const isReshaped = isResized || old.some((kind, slot) => kind && own[slot] && differ(kind, own[slot]))
    const named = namedSlots(row, own).length
    if (!isBreak) return named > 1 && isReshaped && (clashes.length > 0 || isResized)
    const isTitled = between.isTitled && !this.isBanded
    if (named === 0) return isWords(row) && isResized && (isTitled || clashes.length > 0 || row.last > this.last)
    if (isReshaped) return isResized || isTitled || clashes.length > 0
    // The same kinds of columns go on, so this may be a record with a word in place of a figure.
    const isSetApart = isTitled || between.blankRows > 1 || clashes.length > 1 || shared.length > 0
    const isProse = clashes.every((slot) => /\d/.test(textAt(row, slot)))
    return !isProse && isSetApart && isUnique(row, [...this.sample, ...records])
  }

  /** Whether the file's first block is a table, and not the details above the one that `next` heads. */
  standsAlone(next: GridRow, between: Break): boolean {
    const { sample, rows } = this
    const [header] = this.names
    if (rows > MOST_DETAILS + 1) return true
    if (sample.length === 0 || hasLabel(header ?? sample[0])) return false
    // The later rows of a tall header are no records.
    const belowNames = sample.filter((row) => !this.names.includes(row))
    const records = belowNames.length > 1 ? belowNames : sample
    const isUniform = (slot: number) =>
      records.every(({ kinds }) => kinds[slot] !== 'text') && records.some(({ kinds }) => holdsValues(kinds[slot]))
    if (!header)
      return (
        sample.length > 1 && sample[0].cells > LABEL_AND_VALUE && sample[0].kinds.some((_, slot) => isUniform(slot))
      )
    if (header.marked || header.cells >= next.cells) return true
    if (header.cells <= LABEL_AND_VALUE) return sample.length > 2 && isUniform(header.last)
    const isBreak = between.isTitled || between.blankRows > 0
    return (
      sample.length > 1 &&
      (namedSlots(header, profileOf(records)).some(isUniform) || (isBreak && sample.every(isWords)))
    )
  }

  /** A report on a fine grid merges cells anew for each table, so a row of words with other edges heads another. */
  private isRelaidBy(row: GridRow, previous: GridRow, below: GridRow[]): boolean {
    if (!isOnFineGrid(row) || !isOnFineGrid(previous) || row.cells < LABEL_AND_VALUE || !isWords(row)) return false
    if (hasLabel(row) && !(below[0]?.cells === row.cells && below[0].hasFigure && !hasLabel(below[0]))) return false
    const fits = (some: GridRow, other: GridRow) => edgesOf(some).every((slot) => other.origin(slot) !== FROM_LEFT)
    if ([previous, ...this.names].some((above) => fits(row, above) && fits(above, row))) return false
    return row.cells > LABEL_AND_VALUE || (below.length > 1 && below.slice(0, 2).every((each) => fits(each, row)))
  }

  private get last(): number {
    return Math.max(...[...this.names, ...this.sample].map(({ last }) => last))
  }

  /** The row and its records reach further than this table, or all stop short of where its records reach. */
  private isResizedBy(row: GridRow, records: GridRow[]): boolean {
    if (row.last > this.last) return records.some(({ last }) => last > this.last)
    const own = [row, ...records]
    return this.sample.length > 0 && this.sample.every((above) => own.every(({ last }) => last < above.last))
  }

  private repeatsNames(row: GridRow): boolean {
    return this.names.some((names) => names !== row && row.repeats(names))
  }

  private isName(row: GridRow, slot: number): boolean {
    return this.names.some((names) => textAt(names, slot) === textAt(row, slot))
  }
}

/** What a header must be where nothing sets it off from the records above. */
const isFullOfWords = (row: GridRow): boolean =>
  row.cells > LABEL_AND_VALUE && 3 * row.covered > 2 * (row.last + 1 - row.first) && !row.hasFigure

const isOnFineGrid = (row: GridRow): boolean =>
  row.covered >= FINE_GRID * row.cells || edgesOf(row).filter((slot) => row.origin(slot + 1) === FROM_LEFT).length > 1

const edgesOf = ({ kinds }: GridRow): number[] => kinds.flatMap((kind, slot) => (kind === 'blank' ? [] : [slot]))

const differ = (a: Profile[number], b: Profile[number]): boolean =>
  holdsValues(a) !== holdsValues(b) || (a === 'date') !== (b === 'date')

/** The row, with any sub-names under it, has a name for most columns of the records. */
function namesMostOf(row: GridRow, below: GridRow[], records: GridRow[]): boolean {
  const names = [row, ...below.slice(0, below.indexOf(records[0]))]
  const columns = Math.max(...records.map(({ cells }) => cells))
  // `Ann | absent`, with the remark spanning the figures, is a record.
  if (columns > 2 * LABEL_AND_VALUE && names.every(({ cells }) => cells <= LABEL_AND_VALUE)) return false
  return 3 * Math.max(...names.map(({ covered }) => covered)) > 2 * columns - 1
}

/** A header says nothing twice, and nothing that a record says. */
function isUnique(row: GridRow, records: GridRow[]): boolean {
  const texts = row.texts()
  const recurs = (text: string, slot: number) =>
    texts.indexOf(text) < slot || records.some(({ values }) => values[slot] === text)
  return !texts.some((text, slot) => text !== '' && recurs(text, slot))
}
