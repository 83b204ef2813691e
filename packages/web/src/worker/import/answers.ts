import type { CheckedRecord, ImportState } from '@sheetlift/importer/browser'
import { addMessage } from '@sheetlift/importer/checking'

/** What the host has said to the rows that were submitted. */
export interface Answers {
  /** How many rows the file had. */
  total: number
  /** Runs of row ids, which stay short however long the file. */
  accepted: [first: number, last: number][]
  rejected: { rowId: number; field?: string; message: string }[]
  /** How many corrections had been made by then. These can no longer be undone. */
  corrections: number
}

export const acceptedCount = (answers: Answers | undefined): number =>
  answers?.accepted.reduce((sum, [first, last]) => sum + last - first + 1, 0) ?? 0

export function runsOf(rowIds: Iterable<number>): Answers['accepted'] {
  const runs: Answers['accepted'] = []
  for (const rowId of rowIds) {
    const run = runs.at(-1)
    if (run?.[1] === rowId - 1) run[1] = rowId
    else runs.push([rowId, rowId])
  }
  return runs
}

/** Those that no later correction has mended: one of the field, or of any cell if no field was named. */
export function standingRejections(
  answers: Answers,
  corrections: { rowId: number; key: string }[],
): Answers['rejected'] {
  const mended = new Set(
    corrections.slice(answers.corrections).flatMap(({ rowId, key }) => [`${rowId}`, `${rowId} ${key}`]),
  )
  return answers.rejected.filter(({ rowId, field }) => !mended.has(field ? `${rowId} ${field}` : `${rowId}`))
}

/** The records that the host has not accepted, with its messages in them. */
export function openRecords(
  { records, keys }: ImportState,
  { answers, corrections }: { answers?: Answers; corrections: { rowId: number; key: string }[] },
): CheckedRecord[] {
  if (!answers) return records
  if (answers.total !== records.length) {
    throw new Error('The file no longer reads as it did when some of its rows were submitted. Start over.')
  }
  const open: (CheckedRecord | undefined)[] = [...records]
  for (const { rowId, field, message } of standingRejections(answers, corrections)) {
    const record = open[rowId - 1] as CheckedRecord
    const key = field && keys.includes(field) ? field : keys[0]
    const copy = { ...record, values: { ...record.values, [key]: { ...record.values[key] } } }
    addMessage(copy, key, { type: 'error', message, source: 'custom-logic' })
    open[rowId - 1] = copy
  }
  for (const [first, last] of answers.accepted) open.fill(undefined, first - 1, last)
  return open.filter((record) => record !== undefined)
}
