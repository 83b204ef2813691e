import type { ReadContext } from './context'
import { excerpt } from './errors'
import { advice, inMetadata, option, say } from './message'
import type { SheetMetadata, Value } from './model'
import { detach, setOwn } from './strings'

// Metadata stays in memory, so it is bounded.
const MOST_VALUES = 10_000
const MOST_CHARACTERS = 10_000_000

/** Values of a document that belong to no record. They go to `metadata.values`. */
export class OutsideValues {
  private readonly byPath = new Map<string, Value[]>()
  private kept = 0
  private characters = 0
  private leftOut = 0

  add(path: string, value: Value): void {
    if (value === '') return
    this.characters += path.length + String(value).length
    if (this.kept >= MOST_VALUES || this.characters > MOST_CHARACTERS) {
      this.leftOut++
      return
    }
    this.kept++
    const known = this.byPath.get(path)
    const own = typeof value === 'string' ? detach(value) : value
    if (known) known.push(own)
    else this.byPath.set(detach(path), [own])
  }

  /** Returns what to add to the sheet's metadata, and warns unless the rows have those that matter. */
  report(context: ReadContext, sheet: string, areOnRows: boolean): SheetMetadata {
    if (this.leftOut > 0) {
      const message = say`More values stand outside the records than metadata holds, and the rest were left out. Set ${option('includeAncestors')} or ${option('recordPath')} to get them as rows.`
      context.warn('outside_values_left_out', message, { sheet, count: this.leftOut })
    }
    if (this.kept === 0) return {}
    const [first] = this.byPath.keys()
    const message = say`Values outside the records, such as ${excerpt(first)}, are ${inMetadata('values')}.${advice(say` To have them on each row, set ${option('includeAncestors')}.`)}`
    if (!areOnRows) context.warn('outside_values', message, { sheet, count: this.kept })
    const values: NonNullable<SheetMetadata['values']> = {}
    for (const [path, list] of this.byPath) setOwn(values, path, list.length === 1 ? list[0] : list)
    return { values }
  }
}
