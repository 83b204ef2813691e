import {
  type Draft,
  detach,
  exceeded,
  excerpt,
  FieldTable,
  type ReadContext,
  type Row,
  type Value,
} from '@sheetlift/core'
import { cellOf, type Scalar, type ValueHandler } from '../values'

const PICK_RECORDS = ', or name the records with recordPath'
/** The column of a record that is a bare value. */
const BARE_VALUE = 'value'
/** Bounds the paths that lead to columns, which deep nesting could otherwise multiply by its depth. */
const SLOTS_PER_COLUMN = 16

/** A place in a record. Records share their slots, so a column's name is built once. */
class Slot {
  field = -1
  /** Some record has a value here, other than null, `[]` or `{}`. */
  filled = false
  children?: Map<string, Slot>
  items?: Slot[]
  /** The first child, and the next sibling, in the last record: most often the next record's too. */
  first?: Slot
  next?: Slot
  /** Takes the value when an object repeats this key. */
  twin?: Slot
  lastTwin?: Slot
  /** The number of the object that last had this key. */
  seenIn = -1

  // While this slot's array or object is open:
  isArray = false
  serial = 0
  length = 0
  last?: Slot

  constructor(
    readonly key: string,
    readonly path: string,
    readonly parent?: Slot,
  ) {}
}

/** Flattens each value that it is handed into a row. */
export class RecordRows implements ValueHandler {
  private readonly table: FieldTable
  private readonly root = new Slot('', BARE_VALUE)
  private readonly columns: Slot[] = []
  private container?: Slot
  private keyed = this.root
  private row: Row = []
  private opened = 0
  private slots = 0

  constructor(
    private readonly name: string,
    private readonly separator: string,
    private readonly context: ReadContext,
  ) {
    this.table = new FieldTable(context, PICK_RECORDS)
  }

  open(isArray: boolean): void {
    const slot = this.nextSlot()
    slot.isArray = isArray
    slot.serial = this.opened++
    slot.length = 0
    slot.last = undefined
    this.container = slot
  }

  key(name: string): void {
    const container = this.container as Slot
    const { last } = container
    let slot = last ? last.next : container.first
    if (slot === undefined || slot.key !== name) {
      slot = this.child(container, name)
      if (last) last.next = slot
      else container.first = slot
    }
    container.last = slot
    container.length++
    if (slot.seenIn === container.serial) this.keyed = this.twinOf(slot, container)
    else {
      slot.seenIn = container.serial
      slot.lastTwin = undefined
      this.keyed = slot
    }
  }

  scalar(value: Scalar): void {
    const slot = this.nextSlot()
    if (value !== null) slot.filled = true
    this.put(slot, cellOf(value))
    if (!this.container) this.endRow()
  }

  close(): void {
    const slot = this.container as Slot
    this.container = slot.parent
    if (!slot.parent) this.endRow()
    else if (slot.length === 0) this.put(slot, '')
  }

  finish(): Draft {
    const kept = this.columns.filter(({ filled, children }) => filled || !children).map(({ field }) => field)
    return this.table.finish(this.name, undefined, kept)
  }

  private nextSlot(): Slot {
    const { container } = this
    if (!container) return this.root
    if (!container.isArray) return this.keyed
    const index = container.length++
    container.items ??= []
    container.items[index] ??= this.child(container, String(index))
    return container.items[index]
  }

  private child(parent: Slot, name: string): Slot {
    parent.children ??= new Map()
    let slot = parent.children.get(name)
    if (!slot) {
      const key = detach(name)
      slot = this.newSlot(key, parent === this.root ? key : parent.path + this.separator + key, parent)
      parent.children.set(key, slot)
    }
    return slot
  }

  private twinOf(slot: Slot, parent: Slot): Slot {
    const message = `An object repeats the key "${excerpt(slot.key)}". Each of its values has a column.`
    this.context.warn('repeated_key', message, { sheet: this.name })
    const before = slot.lastTwin ?? slot
    before.twin ??= this.newSlot(slot.key, slot.path, parent)
    slot.lastTwin = before.twin
    return before.twin
  }

  private newSlot(key: string, path: string, parent: Slot): Slot {
    const { limits } = this.context
    if (++this.slots > SLOTS_PER_COLUMN * limits.maxColumns + limits.maxNesting) {
      throw exceeded(limits, 'maxColumns', PICK_RECORDS)
    }
    return new Slot(key, path, parent)
  }

  private put(slot: Slot, value: Value): void {
    if (slot.field < 0) this.addColumn(slot)
    this.row.push(slot.field, value)
  }

  private addColumn(slot: Slot): void {
    slot.field = this.table.addField(slot.path)
    this.columns.push(slot)
  }

  private endRow(): void {
    this.table.push(this.row)
    this.row = []
  }
}
