import { CharCodes } from '../char-codes'

/** Whether a table is a grid, with two rows of two filled cells, or only wraps what is in it. */
export class TableShape {
  hasText = false
  private cellFilled = false
  private filledCells = 0
  private fullRows = 0

  constructor(
    /** Counts every table of the file. */
    readonly ordinal: number,
    readonly outer: TableShape | undefined,
    readonly flattened: boolean,
  ) {}

  get isGrid(): boolean {
    return this.fullRows >= 2
  }

  /** More than one record stands under its header. Further rows change nothing here. */
  get hasRecords(): boolean {
    return this.fullRows > 2
  }

  startRow(): void {
    this.filledCells = 0
  }

  startCell(): void {
    this.cellFilled = false
  }

  /** The current cell has text, of its own or in a table. */
  fill(): void {
    if (this.cellFilled) return
    this.cellFilled = this.hasText = true
    if (++this.filledCells === 2) this.fullRows++
  }
}

/** The ordinals of the flattened grids that lie within `maxDepth` once wrappers do not count, and of those wrappers. */
export function tablesToLift(grids: TableShape[], maxDepth: number): Set<number> {
  const lifted = new Set<number>()
  for (const grid of grids) {
    const chain: TableShape[] = []
    for (let shape: TableShape | undefined = grid; shape; shape = shape.outer) chain.push(shape)
    if (chain.filter(({ isGrid }) => isGrid).length > maxDepth) continue
    for (const { flattened, ordinal } of chain) if (flattened) lifted.add(ordinal)
  }
  return lifted
}

export function showsText(source: string, start: number, end: number): boolean {
  let first = start
  while (first < end && source.charCodeAt(first) <= CharCodes.Space) first++
  return first < end && /\S/.test(source.slice(first, end).replace(/&(nbsp|#160|#xa0);?/gi, ''))
}
