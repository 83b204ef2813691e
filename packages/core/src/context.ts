import type { Choice } from './choice'
import { exceeded, type Limits, limitError, limitsFor } from './limits'
import type { Message } from './message'
import type { RowStore, Value } from './model'
import type { ReaderOptions } from './reader-rules'
import { WarningList, type WarningPlace } from './warnings'

/** What a reader found out about the file. */
export interface Detected {
  format?: string
  encoding?: string
  delimiter?: string
  /** By sheet name. Filled only for a caller that sets it before reading, since it grows with the file. */
  grids?: Map<string, GridPlaces>
  /** Every decision about the file's structure. Filled only for a caller that sets it before reading. */
  choices?: (Choice & { sheet?: string })[]
  /** The XML elements that could be the records. Filled only for a caller that sets it before reading. */
  recordPaths?: { path: string; count: number }[]
}

/** Where a grid's rows stand in the file, as the `header` option counts them. */
export interface GridPlaces {
  preamble: number[]
  header: number[]
  data: number[]
  /** How many empty columns were dropped on the left. */
  firstColumn: number
}

const MOST_NAME_CHARACTERS = 10_000_000
/** Exporters leave out empty fields at a row's end, so up to this width much padding is no sign of a hostile file. */
const ORDINARY_WIDTH = 256
const ORDINARY_PADDING_PER_CELL = 10

/** What one reading of one file shares: the row store, the limits and the warnings. */
export class ReadContext {
  limits: Limits
  warnings = new WarningList()
  readonly detected: Detected = {}
  /** How much of the current pass over the file is done, from 0 to 1. */
  progress = 0
  private addedCells = 0
  private nameCharacters = 0

  constructor(
    readonly store: RowStore,
    private readonly options: ReaderOptions,
    private readonly fileSize: number,
  ) {
    this.limits = limitsFor(options, fileSize)
  }

  /** For a compressed file, whose limits follow its unpacked size. */
  scaleLimitsTo(size: number): void {
    this.limits = limitsFor(this.options, size)
  }

  warn(code: string, message: Message, place?: WarningPlace): void {
    this.warnings.add(code, message, place)
  }

  /** Notes a decision for `inspect`, and warns of it if it asks for that. */
  choose(choice: Choice, sheet?: string): void {
    this.detected.choices?.push({ ...choice, sheet })
    if (!choice.warning) return
    const { code, message = choice.reason, ...place } = choice.warning
    this.warn(code, message, { sheet, ...place })
  }

  /** Counts cells that the file does not spell out. A copy of a long value counts once for each 64 characters. */
  addCells(count: number, copied?: Value): void {
    this.addedCells += typeof copied === 'string' ? count * (1 + (copied.length >> 6)) : count
    if (this.addedCells > this.limits.maxAddedCells) throw exceeded(this.limits, 'maxAddedCells')
  }

  get cellsLeft(): number {
    return this.limits.maxAddedCells - this.addedCells
  }

  /** Counts the cells that fill `rows` to the width of `columns`, beyond the `given` ones. A limit that was set is literal. */
  addPadding(rows: number, columns: number, given: number): void {
    const isOrdinary = columns <= ORDINARY_WIDTH && this.options.maxAddedCells === undefined
    this.addCells(Math.max(0, rows * columns - given) / (isOrdinary ? ORDINARY_PADDING_PER_CELL : 1))
  }

  /** Counts a column's name. Each spells out its whole path, so one long key could otherwise fill the memory. */
  addName(name: string): void {
    const limit = Math.max(MOST_NAME_CHARACTERS, this.limits.maxCellLength, this.fileSize)
    this.nameCharacters += name.length
    if (this.nameCharacters > limit) {
      throw limitError('maxCellLength', limit, 'The column names together are longer than', 'characters')
    }
  }

  /** Forgets a pass that was made under a wrong guess. */
  startOver(): void {
    this.warnings = new WarningList()
    this.detected.choices &&= []
    this.addedCells = this.nameCharacters = 0
  }
}
