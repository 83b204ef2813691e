import type { ReadContext } from './context'
import { finalHeaders } from './headers'
import { exceeded } from './limits'
import type { Message } from './message'
import type { Draft, Row, RowLog, SheetMetadata } from './model'
import { detach } from './strings'

/** A sheet of records that each have their own set of fields. Columns come in the order they are added. */
export class FieldTable {
  readonly names: string[] = []
  readonly log: RowLog
  private readonly byName = new Map<string, number>()

  /** `advice` is added to the error for too many columns. */
  constructor(
    private readonly context: ReadContext,
    private readonly advice?: Message,
  ) {
    this.log = context.store.open()
  }

  /** A new field, even if another has the same name. */
  addField(name: string): number {
    const { limits } = this.context
    if (this.names.length >= limits.maxColumns) throw exceeded(limits, 'maxColumns', this.advice)
    this.context.addName(name)
    return this.names.push(detach(name)) - 1
  }

  fieldNamed(name: string): number {
    let field = this.byName.get(name)
    if (field === undefined) {
      field = this.addField(name)
      this.byName.set(this.names[field], field)
    }
    return field
  }

  /** `row` is `field, value, field, value…`, with no field twice. */
  push(row: Row): void {
    this.log.push(row)
  }

  /** `fields` are the columns to keep, in order. Default: all. */
  finish(name: string, metadata?: SheetMetadata, fields: number[] = [...this.names.keys()]): Draft {
    const positions = this.names.map(() => -1)
    for (const [position, field] of fields.entries()) positions[field] = position
    const labels = fields.map((field) => this.names[field])
    const headers = finalHeaders(labels, 1, { context: this.context, sheet: name })
    return { name, headers, metadata, log: this.log, layout: { kind: 'fields', positions } }
  }
}
