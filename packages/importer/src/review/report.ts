import type { RunLog } from '../hooks/log'
import type { HookRecord } from '../hooks/record'
import { asSaved } from '../json'
import type { Cell, CellError, CellValue, CheckedRecord, Message } from '../state'

/** Nearly every cell has none, so they share one list. */
const NO_MESSAGES: readonly Message[] = Object.freeze([])

export function addMessage(record: CheckedRecord, key: string, message: Message): void {
  const cell = record.values[key]
  cell.messages = [...cell.messages, message]
  if (message.type === 'error') cell.valid = record.valid = false
}

/** A copy that can take new messages. */
export function copyWithout(record: CheckedRecord, source: Message['source']): CheckedRecord {
  const cells = Object.entries(record.values).map(([key, cell]): [string, Cell] => {
    const messages = cell.messages.filter((message) => message.source !== source)
    return [key, { value: cell.value, valid: messages.every(({ type }) => type !== 'error'), messages }]
  })
  return { ...record, valid: cells.every(([, cell]) => cell.valid), values: Object.fromEntries(cells) }
}

export function errorsOf(records: CheckedRecord[], keys: string[]): CellError[] {
  const errors: CellError[] = []
  for (const { valid, rowId, values } of records) {
    if (valid) continue
    for (const field of keys) {
      const { value, messages } = values[field]
      for (const { type, message } of messages) if (type === 'error') errors.push({ row: rowId, field, value, message })
    }
  }
  return errors
}

function isEmpty(object: object | undefined): boolean {
  for (const _ in object) return false
  return true
}

/** Makes the records of a result. */
export class Report {
  /** Cloning an object that has every key is cheaper than adding them, and makes `__proto__` an ordinary one. */
  private readonly blank: Record<string, never>

  constructor(
    private readonly keys: string[],
    private readonly log: RunLog,
  ) {
    this.blank = Object.fromEntries(keys.map((key) => [key, null as never]))
  }

  objectOf(values: CellValue[]): Record<string, CellValue> {
    const object: Record<string, CellValue> = { ...this.blank }
    for (let index = 0; index < values.length; index++) object[this.keys[index]] = values[index]
    return object
  }

  recordOf(rowId: number, values: CellValue[]): CheckedRecord {
    const cells: Record<string, Cell> = { ...this.blank }
    for (let index = 0; index < values.length; index++) {
      cells[this.keys[index]] = { value: values[index], valid: true, messages: NO_MESSAGES }
    }
    return { rowId, valid: true, values: cells }
  }

  /** Takes over the messages, metadata and locks that the user's code left on `hooked`. */
  takeFrom(hooked: HookRecord, record: CheckedRecord): void {
    const { info, config, row } = hooked.toJSON()
    for (const { field, level, message, path } of info) {
      addMessage(record, String(field), {
        type: level,
        message: String(message),
        source: 'custom-logic',
        ...(path && { path }),
      })
    }
    if (!isEmpty(config)) record.config = config
    if (isEmpty(row.metadata)) return
    try {
      record.metadata = asSaved(row.metadata as Record<string, unknown>, 'The metadata')
    } catch (error) {
      this.log.failure('setMetadata', `row ${record.rowId}`, error)
      const message = 'The metadata of the row cannot be saved as JSON.'
      addMessage(record, this.keys[0], { type: 'error', message, source: 'custom-logic' })
    }
  }
}
