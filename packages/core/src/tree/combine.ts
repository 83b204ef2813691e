import type { ReadContext } from '../context'
import { FieldTable } from '../field-table'
import type { Draft, Row, Rows } from '../model'
import { toSheet } from '../sheet'

/** One sheet of the parts' rows, in the order of their `turns`. Columns of one name are one. */
export function interleaved(parts: Draft[], turns: Rows[], context: ReadContext): Draft {
  const table = new FieldTable(context)
  const fields = parts.map(({ headers }) => headers.map((header) => table.fieldNamed(header)))
  function* rows(): Iterable<Row> {
    const cursors = parts.map((part, index) => ({
      fields: fields[index],
      rows: toSheet(part).rows()[Symbol.iterator](),
      turns: turns[index].rows()[Symbol.iterator](),
      turn: 0,
    }))
    const advance = (cursor: (typeof cursors)[number]) => {
      cursor.turn = cursor.turns.next().value?.[0] ?? Number.POSITIVE_INFINITY
    }
    cursors.forEach(advance)
    for (let left = length; left > 0; left--) {
      const next = cursors.reduce((first, cursor) => (cursor.turn < first.turn ? cursor : first))
      const values: Row = next.rows.next().value
      advance(next)
      yield values.flatMap((value, column) => (value === undefined ? [] : [next.fields[column], value]))
    }
  }
  const length = parts.reduce((sum, { log }) => sum + log.length, 0)
  return { ...table.finish(parts[0].name), log: { length, rows } }
}

/** One sheet with each part, a list of scalars, as a column. */
export function sideBySide(parts: Draft[], names: string[], context: ReadContext): Draft {
  const table = new FieldTable(context)
  for (const name of names) table.addField(name)
  const length = parts.reduce((most, { log }) => Math.max(most, log.length), 0)
  function* rows(): Iterable<Row> {
    const columns = parts.map(({ log }) => log.rows()[Symbol.iterator]())
    for (let left = length; left > 0; left--)
      yield columns.flatMap((rest, field) => [field, rest.next().value?.[1] ?? null])
  }
  return { ...table.finish(parts[0].name), log: { length, rows } }
}
