import { lastFilled, type ReadContext, type Row } from '@sheetlift/core'

/** A grid holds back its first rows, and any footer, so a row's place has to be remembered for a while. */
const REMEMBERED_ROWS = 4096

/** Warns of rows with more or fewer fields than the header, which often means that values have shifted. */
export class UnevenRows {
  private readonly offsets: number[] = []
  private rows = 0
  private expected?: { least: number; most: number }

  constructor(
    private readonly sheet: string,
    private readonly context: ReadContext,
    /** How many names the user gave in place of a header. */
    names?: number,
  ) {
    if (names) this.expected = { least: names, most: names }
  }

  /** Notes where the file's next row starts. */
  place(offset: number): void {
    this.offsets[this.rows++ % REMEMBERED_ROWS] = offset
  }

  /** A delimiter at the end of only some lines makes no row uneven. With no header, the first row is the measure. */
  check(values: Row, number: number, header: Row = values): void {
    this.expected ??= { least: lastFilled(header) + 1, most: header.length }
    const { least, most } = this.expected
    if (values.length >= least && (values.length <= most || lastFilled(values) < most)) return
    const offset = this.rows - number < REMEMBERED_ROWS ? this.offsets[(number - 1) % REMEMBERED_ROWS] : undefined
    const fields = values.length === 1 ? '1 field' : `${values.length} fields`
    const message = `Row ${number} has ${fields} instead of ${values.length < least ? least : most}. Check that its values are in the right columns.`
    this.context.warn('uneven_rows', message, { sheet: this.sheet, offset })
  }
}
