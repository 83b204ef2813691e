import { fstatSync } from 'node:fs'
import type { Command } from 'commander'

export const STDIN = '-'

/** The files named, or standard input when there are none and something is piped or redirected in. */
export function inputsOf(files: string[], command: Command): string[] {
  if (files.filter((file) => file === STDIN).length > 1) command.error('error: standard input can be read only once')
  if (files.length > 0) return files
  const stdin = fstatSync(0)
  return stdin.isFIFO() || stdin.isFile()
    ? [STDIN]
    : command.error('error: name a file to read, or - for standard input')
}
