import { isTerminal } from './text'

let shown = false

/** Shows one line on stderr in place of the last one, on a terminal only. */
export function showStatus(line: string): void {
  if (!isTerminal(process.stderr)) return
  process.stderr.write(`\r${line}\x1b[K`)
  shown = true
}

export function clearStatus(): void {
  if (shown) process.stderr.write('\r\x1b[K')
  shown = false
}
