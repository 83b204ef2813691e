import { exceeded, type Limits } from '@sheetlift/core'
import { mostPaths } from './outline'

export interface KeyStyle {
  separator: string
  attributePrefix: string
}

/** One key of a flat row: a slot's text, or one of its attributes. */
export class Column {
  /** Its number in the sheet, once a row has used it. */
  field = -1
  filled = false
  /** In some record its value became part of the mixed content around it. */
  absorbed = false
  /** The row that used it last, and where in that row. */
  rowSeen = -1
  indexInRow = 0

  constructor(
    readonly key: string,
    readonly slot: Slot,
    readonly attribute?: string,
  ) {}
}

const BLOCK_MARKUP = /^(?:p|para|div|li|tr|td|th|h[1-6])$/

/** A place in a record: `email`, its repeat `email/0`, that one's child `email/0/domain`. */
export class Slot {
  readonly text: Column
  /** In mixed content it is a paragraph or the like, whose words stand apart from those around it. */
  readonly isBlock: boolean
  /** The parent element in which it was last seen, and how often. */
  parentSeen = -1
  occurrences = 0
  /** The values of its latest element. */
  start = 0
  end = 0
  /** The child that opened last, and the one that followed this slot then: in regular data, the one to come. */
  lastChild?: Slot = undefined
  follower?: Slot = undefined
  children?: Map<string, Slot> = undefined
  attributes?: Map<string, Column> = undefined
  readonly repeats: Slot[] = []

  constructor(
    readonly key: string,
    readonly name: string,
    readonly parent?: Slot,
    /** Set for a repeat: the slot that it repeats, and its index. */
    readonly repeatOf?: [slot: Slot, index: number],
  ) {
    this.text = new Column(key || name, this)
    this.isBlock = BLOCK_MARKUP.test(name)
  }
}

/** Makes each key once, so that rows share their columns and no string is built for a value. */
export class Slots {
  private count = 0

  constructor(
    private readonly style: KeyStyle,
    private readonly limits: Limits,
  ) {}

  child(parent: Slot, name: string): Slot {
    const expected = parent.lastChild?.follower
    let slot = expected?.name === name ? expected : parent.children?.get(name)
    if (!slot) {
      this.admit()
      slot = new Slot(parent.key ? parent.key + this.style.separator + name : name, name, parent)
      parent.children ??= new Map()
      parent.children.set(name, slot)
    }
    if (parent.lastChild) parent.lastChild.follower = slot
    parent.lastChild = slot
    return slot
  }

  repeat(slot: Slot, index: number): Slot {
    while (slot.repeats.length <= index) {
      this.admit()
      const next = slot.repeats.length
      slot.repeats.push(new Slot(slot.key + this.style.separator + next, slot.name, slot.parent, [slot, next]))
    }
    return slot.repeats[index]
  }

  attribute(slot: Slot, name: string): Column {
    let column = slot.attributes?.get(name)
    if (!column) {
      this.admit()
      column = new Column(slot.key + this.style.attributePrefix + name, slot, name)
      slot.attributes ??= new Map()
      slot.attributes.set(name, column)
    }
    return column
  }

  /** The column that stands under `to` as `column` does under `from`. */
  moved(column: Column, from: Slot, to: Slot): Column {
    const twin = (slot: Slot): Slot => {
      if (slot === from) return to
      if (slot.repeatOf) return this.repeat(twin(slot.repeatOf[0]), slot.repeatOf[1])
      return this.child(twin(slot.parent as Slot), slot.name)
    }
    const slot = twin(column.slot)
    return column.attribute === undefined ? slot.text : this.attribute(slot, column.attribute)
  }

  private admit(): void {
    if (++this.count > mostPaths(this.limits)) throw exceeded(this.limits, 'maxColumns', PICK_RECORDS)
  }
}

export const PICK_RECORDS = ', or pick an inner element with recordPath'
