import type { Draft, Row, SheetMetadata, Value } from './model'
import { typedValue } from './typing'

/** A sheet whose rows are made as they are asked for. */
export interface Sheet {
  name: string
  headers: string[]
  rowCount: number
  metadata?: SheetMetadata
  /** May be called again. Each row is as long as `headers`. */
  rows(): Iterable<Row>
}

export function toSheet(draft: Draft): Sheet {
  const { name, headers, metadata, log } = draft
  return {
    name,
    headers,
    rowCount: log.length,
    ...(metadata && { metadata }),
    *rows() {
      for (const stored of log.rows()) yield arrange(draft, stored)
    },
  }
}

function arrange({ headers, layout, typed }: Draft, stored: Row): Row {
  const row: Row = new Array(headers.length).fill(undefined)
  if (layout.kind === 'grid') {
    for (let column = 0; column < row.length; column++) row[column] = slotValue(stored, layout.slots[column])
  } else {
    for (let i = 0; i < stored.length; i += 2) {
      const column = layout.positions[stored[i] as number]
      if (column >= 0) row[column] = stored[i + 1]
    }
  }
  return typed ? row.map((value, column) => (value !== undefined && typed[column] ? typedValue(value) : value)) : row
}

export function slotValue(stored: Row, slot: number): Value {
  const value = slot < stored.length ? stored[slot] : undefined
  return value === undefined ? '' : value
}
