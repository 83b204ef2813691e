import { excerpt, messageOf, type Warning } from '@sheetlift/core'
import type { Upload } from '../upload/upload'
import { fitJson } from '../workbook/fit-json'
import type { Entitlements, Run } from './context'

const MAX_SHEET_BYTES = 32_000
/** A workbook is read with all its sheets, so many sheets share this. */
const MAX_WORKBOOK_BYTES = 1_000_000
const MIN_SHEET_BYTES = 1_000
const MAX_NAMED_KEYS = 8
/** These say where a sheet was found. They hold nothing that the reader set aside, so alone they are worth no request. */
const LOCATORS = new Set(['id', 'recordPath'])

/** Puts on each sheet what its reader set aside. Only header rows that cannot be stored fail the job. */
export async function storeMetadata(
  { platform, progress }: Run,
  sheets: Upload['sheets'],
  { headerSelection }: Entitlements,
): Promise<Warning[]> {
  const described = sheets.flatMap(({ id, name, metadata }) => {
    const { rowHeaders, ...setAside } = (metadata ?? {}) as Record<string, unknown>
    const isWorthSending = headerSelection ? metadata : Object.keys(setAside).some((key) => !LOCATORS.has(key))
    return isWorthSending ? [{ id, name, setAside, rowHeaders: headerSelection ? rowHeaders : undefined }] : []
  })
  const maxBytes = Math.max(MIN_SHEET_BYTES, Math.min(MAX_SHEET_BYTES, MAX_WORKBOOK_BYTES / described.length))

  const warnings: Warning[] = []
  for (const [index, { id, name, setAside, rowHeaders }] of described.entries()) {
    try {
      const { kept, truncated } = bounded(setAside, maxBytes)
      const metadata = { ...kept, ...(truncated && { truncated }), rowHeaders }
      await platform.call(
        rowHeaders ? 'store the header rows' : "store the sheet's metadata",
        (api, options) => api.sheets.updateSheet(id, { metadata }, options),
        { signal: progress.signal },
      )
      if (!truncated) continue
      const message = `Only the beginning of metadata.${truncated.join(', metadata.')} fits on the sheet.`
      warnings.push({ code: 'metadata_truncated', message, count: 1, sheet: name })
    } catch (error) {
      const unsent = described.slice(index)
      if (progress.signal.aborted || unsent.some((sheet) => sheet.rowHeaders)) throw error
      // Retries for each of hundreds of sheets would outlast the job.
      const message = `What stands outside the rows is only in the file. ${messageOf(error)}`
      for (const sheet of unsent) warnings.push({ code: 'metadata_not_stored', message, count: 1, sheet: sheet.name })
      break
    }
  }
  return warnings
}

function bounded(setAside: object, maxBytes: number): { kept: object; truncated?: string[] } {
  // A user's parser may give dates, or values that JSON leaves out.
  const { kept, cutKeys } = fitJson(JSON.parse(JSON.stringify(setAside)), maxBytes)
  if (cutKeys.length === 0) return { kept }
  return { kept, truncated: cutKeys.slice(0, MAX_NAMED_KEYS).map((key) => excerpt(key, 30)) }
}
