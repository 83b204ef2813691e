import { type Scalar, TreeHandler, type ValueHandler } from './events'

/** Finds the rows in the values that it is handed, through any lists around them. */
export class ListReader extends TreeHandler {
  private rows?: ValueHandler
  /** Open arrays that are lists of rows, and open levels within the current row. */
  private lists = 0
  private depth = 0
  /** How many lists stand around a grid's rows. */
  private gridLevel = -1
  /** An array has opened, and its first item will tell whether it is a row or a list of rows. */
  private undecided = false
  private blankRows = 0

  /** `ofLines`: even an outermost list of scalars is a row. `begin` is asked once, at the first row. */
  constructor(
    private readonly ofLines: boolean,
    private readonly begin: (isGrid: boolean, blankRows: number) => ValueHandler,
    private readonly onNull: () => void,
  ) {
    super()
  }

  override enter(isArray: boolean): void {
    if (this.depth > 0) {
      this.depth++
      this.rows?.enter(isArray)
      return
    }
    if (this.undecided) this.lists++
    this.undecided = false
    if (!isArray || this.lists === this.gridLevel) this.startRow(isArray)
    else if (this.lists === 0 && !this.ofLines) this.lists++
    else this.undecided = true
  }

  override key(name: string): void {
    this.rows?.key(name)
  }

  override scalar(value: Scalar): void {
    if (this.undecided) this.startRow(true)
    if (this.depth > 0) this.rows?.scalar(value)
    else if (value !== null) this.rowsFor(false).scalar(value)
    else this.onNull()
  }

  override close(): void {
    // An empty array is a blank row of a grid, or an empty page of records.
    if (this.undecided) {
      this.undecided = false
      this.blankRows++
    } else if (this.depth === 0) this.lists--
    else {
      this.depth--
      this.rows?.close()
    }
  }

  private startRow(isArray: boolean): void {
    this.undecided = false
    this.depth = 1
    this.rowsFor(isArray).enter(isArray)
  }

  private rowsFor(isArray: boolean): ValueHandler {
    if (!this.rows && isArray) this.gridLevel = this.lists
    this.rows ??= this.begin(isArray, this.blankRows)
    return this.rows
  }
}
