import { columnLetters } from '@sheetlift/core'
import { check } from '../checks'
import { type Call, data, fieldsOf, type Reply } from '../http'

interface Detection {
  data: string[][]
  options: { algorithm?: string; rowsToSearch?: number; skip?: number; headers?: string[]; rowNumbers?: number[] }
}

export function detectHeader(call: Call): Reply {
  const { data: rows, options } = fieldsOf<Detection>(call)
  check(Array.isArray(rows) && rows.every(Array.isArray), 'data must be an array of rows')
  check(options?.algorithm, 'options.algorithm is required')
  const { header, headerRow } = findHeader(rows, options)
  return data({ header, headerRow, letters: header.map((_, index) => columnLetters(index)) })
}

/** `headerRow` counts from 1, so it is also the number of rows above the data. */
function findHeader(rows: string[][], options: Detection['options']): { header: string[]; headerRow: number } {
  const { algorithm, rowsToSearch = 10, skip, headers, rowNumbers } = options
  if (algorithm === 'explicitHeaders') {
    check(Array.isArray(headers), 'options.headers is required')
    return { header: headers, headerRow: skip ?? 0 }
  }
  if (algorithm === 'specificRows') {
    check(Array.isArray(rowNumbers) && rowNumbers.length > 0, 'options.rowNumbers is required')
    const chosen = rowNumbers.map((index) => rows[index] ?? [])
    const length = Math.max(...chosen.map((row) => row.length))
    const header = Array.from({ length }, (_, column) => filled(chosen.map((row) => row[column])).join(' '))
    return { header, headerRow: skip ?? Math.max(...rowNumbers) + 1 }
  }
  const widths = rows.slice(0, rowsToSearch).map((row) => filled(row).length)
  const fullest = widths.indexOf(Math.max(...widths))
  return { header: rows[fullest] ?? [], headerRow: fullest + 1 }
}

const filled = (cells: string[]): string[] => cells.map((cell) => String(cell ?? '').trim()).filter(Boolean)
