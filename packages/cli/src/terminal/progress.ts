import { showStatus } from './status-line'
import { fit } from './table'
import { printable } from './text'

const BAR_WIDTH = 20

export function showProgress(label: string, percent: number): void {
  const bar = '#'.repeat(Math.round((BAR_WIDTH * percent) / 100)).padEnd(BAR_WIDTH, '-')
  const line = `[${bar}] ${String(Math.floor(percent)).padStart(3)}% ${printable(label)}`
  showStatus(fit(line, (process.stderr.columns || 80) - 1))
}
