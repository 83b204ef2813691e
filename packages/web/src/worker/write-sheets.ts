import { type Sheet, uniqueNames } from '@sheetlift/core'
import { type Alignment, OUTPUT_FORMATS, type OutputFormat, writeChunks } from '@sheetlift/writers'
import type { Job } from './protocol'
import { type Result, ResultBuilder } from './result'
import { keepTables, type TableHandle, tableOf } from './table-store'

/** A change to the column that the file calls `header`. */
export interface ColumnEdit {
  header: string
  dropped?: boolean
  name?: string
}

export interface WriteRequest {
  sheets: { id: string; edits: ColumnEdit[] }[]
  to: OutputFormat
  align: Alignment
  dynamicTyping?: boolean | readonly string[]
}

export async function writeSheets(
  { sheets, to, align, dynamicTyping }: WriteRequest,
  job: Job,
): Promise<Result & { tables: TableHandle[] }> {
  const result = new ResultBuilder()
  const edited = sheets.flatMap(({ id, edits }) => {
    const table = tableOf(id)
    const sheet = withEdits(table, edits, result)
    return sheet.headers.length === 0 && table.headers.length > 0 ? [] : sheet
  })
  if (edited.length === 0) throw new Error('No column is kept. Tick at least one.')
  for (const chunk of writeChunks(to, edited, { align, dynamicTyping, onWarning: result.onWarning })) {
    result.add(chunk)
    await job.pause()
  }
  return { ...result.finish(OUTPUT_FORMATS[to]), tables: keepTables('written', edited) }
}

function withEdits(sheet: Sheet, edits: ColumnEdit[], { onWarning }: ResultBuilder): Sheet {
  const byHeader = new Map(edits.map((edit) => [edit.header, edit]))
  const kept = sheet.headers.flatMap((header, index) => {
    const { dropped, name } = byHeader.get(header) ?? {}
    return dropped ? [] : { index, name: name?.trim() || header }
  })
  const headers = uniqueNames(kept.map(({ name }) => name))
  for (const [column, { name }] of kept.entries()) {
    const message = `Two columns are named "${name}", so one became "${headers[column]}".`
    if (headers[column] !== name) onWarning({ code: 'repeated_header', message, count: 1 })
  }
  return {
    ...sheet,
    headers,
    *rows() {
      for (const row of sheet.rows()) yield kept.map(({ index }) => row[index])
    },
  }
}
