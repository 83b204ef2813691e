import type { Sheet } from '@sheetlift/core'
import type { Host, HostSheet } from '@sheetlift/host'
import { printWarning } from '../terminal/output'
import { tableLines } from '../terminal/table'
import { counted, printable, styled } from '../terminal/text'

const MESSAGES_SHOWN = 5

export const sizeOf = ({ rowCount, headers }: Sheet): string =>
  `${counted(rowCount, 'row')}, ${counted(headers.length, 'column')}`

export function preview(sheet: Sheet, fileName: string, maxRows: number): string {
  const { stdout } = process
  const title = `${styled('bold', printable(`${fileName} > ${sheet.name}`), stdout)}: ${sizeOf(sheet)}`
  if (maxRows === 0) return `${title}\n`
  const rows: string[][] = []
  for (const row of sheet.rows()) if (rows.push(row.map((value) => String(value ?? ''))) === maxRows) break
  const left = sheet.rowCount - rows.length
  const lines = tableLines(sheet.headers, rows, stdout.columns || Infinity)
  if (left > 0) lines.push(styled('dim', `… ${counted(left, 'more row')}`, stdout))
  return `${title}\n${lines.join('\n')}\n\n`
}

/** Reports the errors that record hooks have put on cells. */
export function warnOfInvalidRows(host: Host, sheet: HostSheet, fileName: string): void {
  const { error: invalid } = host.counts(sheet.id)
  if (invalid === 0) return
  printWarning(`${fileName}: ${sheet.name}: ${counted(invalid, 'row')} with errors`)
  let row = 0
  let left = Math.min(invalid, MESSAGES_SHOWN)
  for (const { values, valid } of host.records(sheet.id)) {
    row++
    if (valid) continue
    const errors = Object.entries(values).flatMap(([key, { messages }]) =>
      messages.filter(({ type }) => type === 'error').map(({ message }) => `${key}: ${message}`),
    )
    printWarning(`${fileName}: ${sheet.name}, row ${row}: ${errors.join('; ')}`)
    if (--left === 0) return
  }
}
