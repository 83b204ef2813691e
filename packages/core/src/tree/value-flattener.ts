import { trimValueMarks } from '../invisible-marks'
import type { Row, Value } from '../model'
import { cellOf, type Scalar, TreeHandler } from './events'
import { type Column, Slot, type Slots } from './slots'

/** The column of a record that is a bare value. */
const BARE_VALUE = 'value'

export interface RowTaker {
  fieldOf(column: Column): number
  /** `field, value, field, value…` */
  take(row: Row): void
  onRepeatedKey?(key: string): void
}

/** Turns each value that it is handed, with all in it, into a row. Its keys start with `prefix`. */
export class ValueFlattener extends TreeHandler {
  private readonly root: Slot
  private container?: Slot = undefined
  private nextKey = ''
  private row: Row = []
  private entered = 0

  constructor(
    private readonly slots: Slots,
    private readonly taker: RowTaker,
    prefix = '',
  ) {
    super()
    this.root = new Slot(prefix, BARE_VALUE)
  }

  override enter(isList: boolean): void {
    const slot = this.nextSlot()
    slot.isList = isList
    slot.id = this.entered++
    slot.length = 0
    this.container = slot
  }

  override key(name: string): void {
    this.nextKey = name
  }

  override scalar(value: Scalar): void {
    const { text } = this.nextSlot()
    if (value !== null) text.filled = true
    this.put(text, cellOf(value))
    if (!this.container) this.endRow()
  }

  override close(): void {
    const slot = this.container as Slot
    this.container = slot.parent
    if (!slot.parent) this.endRow()
    else if (slot.length === 0) this.put(slot.text, '')
  }

  private nextSlot(): Slot {
    const { container, slots } = this
    if (!container) return this.root
    const index = container.length++
    if (container.isList) {
      container.items ??= []
      container.items[index] ??= slots.child(container, String(index))
      return container.items[index]
    }
    const slot = slots.child(container, this.nextKey)
    const earlier = slots.occur(slot, container.id)
    if (earlier === 0) return slot
    this.taker.onRepeatedKey?.(slot.name)
    return slots.repeat(slot, earlier - 1)
  }

  private put(column: Column, value: Value): void {
    this.row.push(column.field < 0 ? this.taker.fieldOf(column) : column.field, value)
  }

  private endRow(): void {
    trimValueMarks(this.row)
    this.taker.take(this.row)
    this.row = []
  }
}
