import { exceeded, type Limits } from '../limits'
import { type Message, option, say } from '../message'
import { detach } from '../strings'
import { mostPaths, type TreeOptions } from './options'

/** Bounds the paths that lead to columns, which deep nesting could otherwise multiply by its depth. */
const SLOTS_PER_COLUMN = 16

/** Ends the error for a row that is too wide. */
export const pickRecords = ({ isMarkup }: TreeOptions): Message =>
  say`, or ${isMarkup ? 'pick an inner element' : 'name the records'} with ${option('recordPath')}`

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
  /** While its list or object is open: which it is, its number, and how many values it has so far. */
  isList = false
  id = 0
  length = 0
  items?: Slot[] = undefined

  constructor(
    readonly key: string,
    readonly name: string,
    readonly parent?: Slot,
    /** Set for a repeat: the slot that it repeats, and its index. */
    readonly repeatOf?: [slot: Slot, index: number],
  ) {
    this.text = new Column(parent ? key : key || name, this)
    this.isBlock = BLOCK_MARKUP.test(name)
  }
}

/** Makes each key once, so that rows share their columns and no string is built for a value. */
export class Slots {
  private count = 0

  constructor(
    private readonly style: TreeOptions,
    private readonly limits: Limits,
    private readonly most = style.isMarkup
      ? mostPaths(limits)
      : SLOTS_PER_COLUMN * limits.maxColumns + limits.maxNesting,
  ) {}

  child(parent: Slot, name: string): Slot {
    const expected = parent.lastChild?.follower
    let slot = expected?.name === name ? expected : parent.children?.get(name)
    if (!slot) {
      this.admit()
      const own = detach(name)
      slot = new Slot(parent.key || parent.parent ? parent.key + this.style.separator + own : own, own, parent)
      parent.children ??= new Map()
      parent.children.set(own, slot)
    }
    if (parent.lastChild) parent.lastChild.follower = slot
    parent.lastChild = slot
    return slot
  }

  /** Counts an occurrence in the parent numbered `parentId`, and tells how many came before it there. */
  occur(slot: Slot, parentId: number): number {
    if (slot.parentSeen !== parentId) slot.occurrences = 0
    slot.parentSeen = parentId
    return slot.occurrences++
  }

  /** A repeated element is numbered. A repeated key keeps its name, which the headers then make unique. */
  repeat(slot: Slot, index: number): Slot {
    while (slot.repeats.length <= index) {
      this.admit()
      const next = slot.repeats.length
      const key = this.style.isMarkup ? slot.key + this.style.separator + next : slot.key
      slot.repeats.push(new Slot(key, slot.name, slot.parent, [slot, next]))
    }
    return slot.repeats[index]
  }

  attribute(slot: Slot, name: string): Column {
    let column = slot.attributes?.get(name)
    if (!column) {
      this.admit()
      column = new Column(slot.key + (this.style.attributePrefix ?? '#') + name, slot, name)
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
    if (++this.count > this.most) throw exceeded(this.limits, 'maxColumns', pickRecords(this.style))
  }
}

/** All columns but those that are empty wherever their slot has no children. */
export function keptColumns(columns: Column[]): Column[] {
  const parents = new Set<Slot>()
  for (const { slot, attribute } of columns) {
    if (attribute !== undefined && !slot.parent) parents.add(slot)
    for (let above = slot.parent; above && !parents.has(above); above = above.parent) parents.add(above)
  }
  return columns.filter(({ filled, attribute, slot }) => filled || attribute !== undefined || !parents.has(slot))
}
