import { SheetliftError } from '@sheetlift/core'
import { anyFormat, type ExtractOptions, openWorkbook } from '@sheetlift/formats'
import { STDIN } from './input'
import type { Reporter } from './reporter'
import { showProgress } from './terminal/progress'
import { clearStatus } from './terminal/status-line'

/** Reads one input in flat memory, with its warnings and progress on stderr. It has a sheet, and the caller closes it. */
export async function readWorkbook(
  input: string,
  options: ExtractOptions,
  { label, onWarning, rethrow }: Reporter,
): ReturnType<typeof openWorkbook> {
  const onProgress = (fraction: number) => showProgress(label, 100 * fraction)
  const workbook = await openWorkbook(input === STDIN ? process.stdin : input, { ...options, onWarning, onProgress })
    .finally(clearStatus)
    .catch(rethrow)
  if (workbook.sheets.length > 0) return workbook
  workbook.close()
  return rethrow(new SheetliftError('no_sheets', anyFormat.noSheets))
}
