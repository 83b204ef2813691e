import { numberText } from '@sheetlift/core'
import type { CellValue, Scalar } from './cell-value'

/** Whatever a hook or a caller gave, as a value that JSON keeps. */
export function plainValue(value: unknown): CellValue {
  if (typeof value === 'string') return value
  if (value === null || value === undefined) return null
  if (value instanceof Set) return plainValue([...value])
  return Array.isArray(value) ? value.filter((item) => item != null).map(scalarOf) : scalarOf(value)
}

function scalarOf(value: unknown): Scalar {
  if (typeof value === 'string' || typeof value === 'boolean') return value
  // Adding 0 turns -0, which JSON lacks, into 0.
  if (typeof value === 'number' && Number.isFinite(value)) return value + 0
  if (value instanceof Date) return value.toJSON() ?? String(value)
  if (typeof value !== 'object') return String(value)
  try {
    return JSON.stringify(value) ?? ''
  } catch {
    return Object.prototype.toString.call(value)
  }
}

export function textOf(value: CellValue): string {
  if (typeof value === 'string') return value
  if (Array.isArray(value)) return value.map(textOf).join(', ')
  const text = String(value ?? '')
  return typeof value === 'number' && text.includes('e') && Number(numberText(value)) === value
    ? numberText(value)
    : text
}

export function isBlank(value: CellValue): boolean {
  if (typeof value === 'string') return value.trim() === ''
  return value === null || (Array.isArray(value) && value.length === 0)
}
