import { type Draft, isTyped, kindOf, type Row, type Rows } from '@sheetlift/core'

/** How many rows of each table are compared. */
const SAMPLE_ROWS = 5

class JoinedRows implements Rows {
  length = 0
  private readonly parts: Rows[] = []

  add(part: Rows): this {
    this.parts.push(part)
    this.length += part.length
    return this
  }

  *rows(): Iterable<Row> {
    for (const part of this.parts) yield* part.rows()
  }
}

/** For each slot, whether the first rows have a figure or a date there. Nothing where they have no value. */
function typedSlots({ log }: Draft): (boolean | undefined)[] {
  const typed: boolean[] = []
  let seen = 0
  for (const row of log.rows()) {
    for (const [slot, kind] of Array.from(row, kindOf).entries()) {
      if (kind === 'text' || isTyped(kind)) typed[slot] ||= isTyped(kind)
    }
    if (++seen === SAMPLE_ROWS) break
  }
  return typed
}

/** Whether `next` has no header, and its values fit the columns of `first`. */
export function continues(first: Draft, next: Draft): boolean {
  if (!next.headerless || first.layout.kind !== 'grid' || next.layout.kind !== 'grid') return false
  if (next.metadata?.caption || next.metadata?.preamble) return false
  const slots = new Set(first.layout.slots)
  if (!next.layout.slots.every((slot) => slots.has(slot))) return false
  const above = typedSlots(first)
  return typedSlots(next).every((typed, slot) => (above[slot] ?? typed) === typed)
}

export function append(first: Draft, next: Draft): void {
  const { notes, totalRows } = next.metadata ?? {}
  const { length } = first.log
  if (notes || totalRows) {
    first.metadata ??= {}
    const { metadata } = first
    if (notes) metadata.notes ??= []
    if (totalRows) metadata.totalRows ??= []
    for (const note of notes ?? []) metadata.notes?.push(note)
    for (const total of totalRows ?? []) {
      metadata.totalRows?.push(total.index === undefined ? total : { ...total, index: total.index + length })
    }
  }
  first.log = (first.log instanceof JoinedRows ? first.log : new JoinedRows().add(first.log)).add(next.log)
}
