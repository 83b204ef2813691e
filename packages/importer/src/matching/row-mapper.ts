import { type Row, setOwn, type Value } from '@sheetlift/core'
import type { RunLog } from '../hooks/log'
import { own, quoted } from '../json'
import type { InputValue } from '../state'
import { type Field, isList } from '../template/types'
import { isBlank, plainValue, textOf } from '../values/plain'
import type { FieldSource, Mapping, MappingFunction } from './mapping'
import { listIn } from './spread-lists'

type Pick = (row: Row, rowId: number) => InputValue

/** Turns a row of the file into the values of the fields, in their order. */
export class RowMapper {
  /** The columns that mapping functions have looked at. */
  readonly columnsRead = new Set<string>()
  private readonly picks: Pick[]
  private source?: { row: Row; view: Record<string, Value> }

  constructor(
    private readonly headers: readonly string[],
    sources: [field: Field, source: FieldSource][],
    given: Mapping | undefined,
    private readonly log: RunLog,
  ) {
    this.picks = sources.map(([field, source]): Pick => {
      const { key } = field
      if (source === null) return () => null
      if (typeof source === 'string') {
        const index = headers.indexOf(source)
        return (row) => plainValue(row[index])
      }
      if ('function' in source) return this.calling(key, own(given, key) as MappingFunction)
      const indexes = source.fields.map((column) => headers.indexOf(column))
      const filled = (row: Row) => indexes.map((index) => textOf(plainValue(row[index])).trim()).filter(Boolean)
      const list = isList(field) && source.separator === ',' ? listIn(source.fields) : undefined
      if (list === undefined) return (row) => filled(row).join(source.separator)
      // An item keeps its commas. A lone value in the list's own column is ordinary text.
      const whole = headers.indexOf(list)
      return (row) => {
        const items = filled(row)
        return items.length === 1 && !isBlank(plainValue(row[whole])) ? items[0] : items
      }
    })
  }

  map(row: Row, rowId: number): InputValue[] {
    const { picks } = this
    const input = new Array<InputValue>(picks.length)
    for (let index = 0; index < picks.length; index++) input[index] = picks[index](row, rowId)
    return input
  }

  private calling(key: string, compute: MappingFunction): Pick {
    return (row, rowId) => {
      try {
        const value = compute(this.viewOf(row))
        if (!(value instanceof Promise)) return plainValue(value)
        value.catch(() => {})
        throw new Error('A mapping function cannot be async. Use a hook.')
      } catch (error) {
        this.log.failure(`The mapping of ${quoted(key)}`, `row ${rowId}`, error)
        return { failed: true }
      }
    }
  }

  private viewOf(row: Row): Record<string, Value> {
    if (this.source?.row === row) return this.source.view
    const values: Record<string, Value> = {}
    for (const [index, header] of this.headers.entries()) setOwn(values, header, row[index] ?? null)
    const view = new Proxy(values, {
      get: (target, name) => {
        if (typeof name === 'string') this.columnsRead.add(name)
        return Reflect.get(target, name)
      },
    })
    this.source = { row, view }
    return view
  }
}
