import type { Row, Value } from '../model'
import { depthOf, isInList } from './inherited'
import { isIdName } from './names'
import type { RecordSheet } from './record-sheet'

/** How many columns are tried, since each costs a reading of the rows. */
const MOST_TRIED = 3
/** Eight bytes each. The rows of a longer sheet are numbered. */
const MOST_CHECKED = 2_000_000
const LONGEST_ID = 200

/** The key of a column in which every row of the sheets has a value of its own. With `byName`, only one named like an id. */
export function uniqueKey(sheets: RecordSheet[], except: string, byName: boolean): string | undefined {
  const rows = sheets.reduce((sum, { table }) => sum + table.log.length, 0)
  if (rows > MOST_CHECKED) return undefined
  const own = sheets[0].columns.filter(({ key, filled, slot }) => key !== except && filled && !isInList(slot))
  const ids = own
    .filter(({ attribute, slot }) => isIdName(attribute ?? slot.name))
    .sort((a, b) => depthOf(a.slot) - depthOf(b.slot))
  const tried = [...new Set([...ids.slice(0, MOST_TRIED), ...(byName ? [] : own.slice(0, 1))])]
  return tried.find(({ key }) => isUnique(sheets, key, rows))?.key
}

/** Compares hashes. Two values with one hash only cost the sheet a column of row numbers. */
function isUnique(sheets: RecordSheet[], key: string, rows: number): boolean {
  const hashes = new Float64Array(rows)
  let index = 0
  for (const { columns, table } of sheets) {
    const field = columns.findIndex((column) => column.key === key)
    for (const row of table.log.rows()) {
      const text = String(valueAt(row, field) ?? '')
      if (text === '' || text.length > LONGEST_ID) return false
      hashes[index++] = hashOf(text)
    }
  }
  return hashes.sort().every((hash, at) => hash !== hashes[at - 1])
}

function valueAt(row: Row, field: number): Value | undefined {
  for (let at = 0; at < row.length; at += 2) if (row[at] === field) return row[at + 1]
  return undefined
}

/** Two multiplicative hashes, 52 bits together. */
function hashOf(text: string): number {
  let [low, high] = [0x811c9dc5, 0x1b873593]
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193)
    high = Math.imul(high ^ text.charCodeAt(at), 0x5bd1e995) ^ (high >>> 15)
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0)
}
