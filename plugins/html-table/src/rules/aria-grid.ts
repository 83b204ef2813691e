import { Attributes } from '../attributes'
import type { Tag, TagTable } from '../tags'

const [TABLE, ROW, CELL] = [0, 1, 2]
const PARTS = new Map<string | undefined, [name: string, level: number]>([
  ['table', ['table', TABLE]],
  ['grid', ['table', TABLE]],
  ['treegrid', ['table', TABLE]],
  ['row', ['tr', ROW]],
  ['cell', ['td', CELL]],
  ['gridcell', ['td', CELL]],
  ['rowheader', ['th', CELL]],
  ['columnheader', ['th', CELL]],
])

/** Translates elements with the roles of a table into the tags that they stand for. */
export class AriaGrid {
  /** The id, class and style of the element that is the table. */
  attributes = new Attributes()
  /** By level. `nested` counts the open elements inside that have the same tag. */
  private readonly open: { written: Tag; meant: Tag; nested: number }[] = []

  constructor(private readonly tags: TagTable) {}

  start(written: Tag, attributes: Attributes): Tag {
    const { open } = this
    if (written.role === 'table' && open.length <= CELL) open.length = 0
    if (written.role !== 'inline' && written.role !== 'block') return written
    const [name, level] = PARTS.get(attributes.get('role')?.trim().toLowerCase()) ?? []
    if (name && level !== undefined && (level === TABLE ? open.length <= ROW : open.length >= level)) {
      open.length = level
      if (level === TABLE) this.attributes = attributes.copy()
      open.push({ written, meant: this.tags.named(name), nested: 0 })
      return open[level].meant
    }
    const part = open.at(-1)
    if (part?.written === written) part.nested++
    return written
  }

  end(written: Tag): Tag {
    const part = this.open.at(-1)
    if (part?.written !== written || part.nested-- > 0) return written
    this.open.pop()
    return part.meant
  }
}
