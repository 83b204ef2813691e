import type { Sheet } from '@sheetlift/core'
import { showStatus } from './status-line'
import { isTerminal, printable } from './text'

const BAR_WIDTH = 20
const ROWS_PER_UPDATE = 10_000

export function showProgress(label: string, percent: number): void {
  if (!isTerminal(process.stderr)) return
  const bar = '#'.repeat(Math.round((BAR_WIDTH * percent) / 100)).padEnd(BAR_WIDTH, '-')
  const line = `[${bar}] ${String(Math.floor(percent)).padStart(3)}% ${printable(label)}`
  showStatus(cut(line, (process.stderr.columns || 80) - 1))
}

/** Counts any character outside ASCII as wide, since measuring would load string-width into every command. */
function cut(line: string, width: number): string {
  let used = 0
  let kept = ''
  for (const character of line) {
    used += character > '~' ? 2 : 1
    if (used <= width) kept += character
  }
  return kept
}

/** The same sheets, which show how far their rows have been read. */
export function withProgress(label: string, sheets: Sheet[]): Sheet[] {
  if (!isTerminal(process.stderr)) return sheets
  return sheets.map((sheet) => ({
    ...sheet,
    *rows() {
      let done = 0
      for (const row of sheet.rows()) {
        if (++done % ROWS_PER_UPDATE === 0) showProgress(label, (100 * done) / sheet.rowCount)
        yield row
      }
    },
  }))
}
