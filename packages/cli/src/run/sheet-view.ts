import { uniqueNames } from '@sheetlift/core'
import type { Host, HostRecord, HostSheet } from '@sheetlift/host'
import { printWarning } from '../terminal/output'
import { tableLines } from '../terminal/table'
import { counted, printable, styled } from '../terminal/text'

const WRITE_SIZE = 65_536
const MESSAGES_SHOWN = 5

/** Columns are shown under their labels, which are the file's own headers. */
function headersOf({ config }: HostSheet): string[] {
  return uniqueNames(config.fields.map(({ key, label }) => label || key))
}

export function sizeOf(host: Host, sheet: HostSheet): string {
  return `${counted(host.counts(sheet.id).total, 'row')}, ${counted(sheet.config.fields.length, 'column')}`
}

export function preview(host: Host, sheet: HostSheet, fileName: string, maxRows: number): string {
  const { stdout } = process
  const title = `${styled('bold', printable(`${fileName} > ${sheet.name}`), stdout)}: ${sizeOf(host, sheet)}`
  if (maxRows === 0) return `${title}\n`
  const rows: string[][] = []
  for (const { values } of host.records(sheet.id)) {
    const row = sheet.config.fields.map(({ key }) => String(cellOf(values, key) ?? ''))
    if (rows.push(row) === maxRows) break
  }
  const left = host.counts(sheet.id).total - rows.length
  const lines = tableLines(headersOf(sheet), rows, stdout.columns || Infinity)
  if (left > 0) lines.push(styled('dim', `… ${counted(left, 'more row')}`, stdout))
  return `${title}\n${lines.join('\n')}\n\n`
}

const cellOf = (values: HostRecord['values'], key: string): unknown =>
  Object.hasOwn(values, key) ? values[key].value : undefined

/** Written by hand, since an object would move a header such as `2020` to the front. */
export function* jsonLines(host: Host, sheet: HostSheet): Iterable<string> {
  const headers = headersOf(sheet)
  const column = (key: string, index: number) => ({ key, prefix: `,${JSON.stringify(headers[index])}:` })
  const columns = sheet.config.fields.map(({ key }, index) => column(key, index))
  const keys = new Set(columns.map(({ key }) => key))
  let text = ''
  for (const { values } of host.records(sheet.id)) {
    // A hook may set a cell that no field names; it gets a column of its own from then on.
    for (const key in values) {
      if (keys.has(key)) continue
      keys.add(key)
      headers.push(...uniqueNames([key], headers))
      columns.push(column(key, columns.length))
    }
    let members = ''
    for (const { key, prefix } of columns) {
      const value = cellOf(values, key)
      if (value !== undefined) members += prefix + JSON.stringify(value)
    }
    text += `{${members.slice(1)}}\n`
    if (text.length < WRITE_SIZE) continue
    yield text
    text = ''
  }
  yield text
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
