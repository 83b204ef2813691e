import { once } from 'node:events'
import type { Command } from 'commander'
import { statOfDescriptor } from './stats'
import { reasonOf } from './terminal/output'

export const STDIN = '-'

// When standard input is a socket, these paths cannot be opened.
const STDIN_PATHS = ['/dev/stdin', '/dev/fd/0']

/** The files named, or standard input when there are none and something is piped or redirected in. */
export async function inputsOf(given: string[], command: Command): Promise<string[]> {
  const files = given.map((file) => (STDIN_PATHS.includes(file) ? STDIN : file))
  if (files.filter((file) => file === STDIN).length > 1) command.error('error: standard input can be read only once')
  if (files.length > 0) return files
  return (await isPipedIn()) ? [STDIN] : command.error('error: name a file to read, or - for standard input')
}

/** The same for a command that reads one file. */
export async function inputOf(file: string | undefined, command: Command): Promise<string> {
  return (await inputsOf(file === undefined ? [] : [file], command))[0]
}

async function isPipedIn(): Promise<boolean> {
  const stdin = statOfDescriptor(0)
  if (!stdin.isSocket()) return stdin.isFIFO() || stdin.isFile()
  // Node gives each child process a socket, whether or not it has anything to send.
  await once(process.stdin, 'readable')
  return process.stdin.readableLength > 0
}

/** What messages call an input. */
export const labelOf = (input: string): string => (input === STDIN ? 'stdin' : input)

export const cannotRead = (cause: unknown): Error => new Error(`Cannot read the file: ${reasonOf(cause)}`, { cause })
