import type { Row, Sheet } from '@sheetlift/core'

/** A sheet's rows come only in order. This keeps its place, so that a page does not walk through all before it. */
export class RowWindow {
  private rest?: Iterator<Row>
  /** How many rows `rest` has given. The last of them are `held`. */
  private taken = 0
  private held: Row[] = []

  constructor(readonly sheet: Sheet) {}

  slice(offset: number, count: number): Row[] {
    if (offset >= this.sheet.rowCount) return []
    if (!this.rest || offset < this.taken - this.held.length) {
      this.rest = this.sheet.rows()[Symbol.iterator]()
      this.taken = 0
      this.held = []
    }
    this.held = this.held.slice(offset - (this.taken - this.held.length))
    while (this.held.length < count) {
      const { done, value } = this.rest.next()
      if (done) break
      if (this.taken++ >= offset) this.held.push(value)
    }
    return this.held.slice(0, count)
  }
}
