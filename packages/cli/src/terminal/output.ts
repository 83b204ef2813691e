import { constants } from 'node:os'
import { getSystemErrorMap } from 'node:util'
import { BAD_INPUT } from '../exit-codes'
import { clearStatus } from './status-line'
import { printable, printableLines, styled } from './text'

/** Ends quietly when the reader of stdout has gone, and lets `exit` handlers clean up after a signal. */
export function guardOutput(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit()
    printError(`Cannot write the output: ${reasonOf(error)}`)
    process.exit(BAD_INPUT)
  })
  // There is nowhere left to report that stderr has failed, and the data still matters.
  process.stderr.on('error', () => {})
  process.on('exit', clearStatus)
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]))
  }
}

/** Writes data, which the caller has made safe, and waits for a slow reader. */
export function print(data: string | Uint8Array, stream: NodeJS.WriteStream = process.stdout): Promise<void> {
  clearStatus()
  // When stdout fails, its error handler ends the process.
  return new Promise((resolve) => stream.write(data, (error) => (error && stream === process.stdout) || resolve()))
}

export function printLog(text: string): void {
  clearStatus()
  process.stderr.write(`${printableLines(text)}\n`)
}

export function printWarning(message: string): void {
  clearStatus()
  process.stderr.write(`${styled('yellow', 'warning:', process.stderr)} ${printable(message)}\n`)
}

export function printError(error: unknown): void {
  clearStatus()
  process.stderr.write(`${styled('red', 'sheetlift:', process.stderr)} ${printable(reasonOf(error))}\n`)
  if (process.env.SHEETLIFT_DEBUG && error instanceof Error) {
    printLog((error.cause instanceof Error ? error.cause : error).stack ?? '')
  }
}

/** An error's message. For a system error, only its plain words: "no such file or directory". */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const { code, errno = 0 } = error as NodeJS.ErrnoException
  return code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno)?.[1] ?? error.message)
}

export async function flushOutput(): Promise<void> {
  await Promise.all([print(''), new Promise((resolve) => process.stderr.write('', resolve))])
}
