import { type ExtractOptions, openWorkbook } from '@sheetlift/formats'
import { STDIN } from './input'
import type { Reporter } from './reporter'
import { showProgress } from './terminal/progress'
import { clearStatus } from './terminal/status-line'

/** Reads one input in flat memory, with its warnings and progress on stderr. The caller closes the result. */
export function readWorkbook(
  input: string,
  options: ExtractOptions,
  { label, onWarning }: Reporter,
): ReturnType<typeof openWorkbook> {
  const onProgress = (fraction: number) => showProgress(label, 100 * fraction)
  return openWorkbook(input === STDIN ? process.stdin : input, { ...options, onWarning, onProgress }).finally(
    clearStatus,
  )
}
