import { accessSync, type BigIntStats, constants, lstatSync, readlinkSync, realpathSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { basename, dirname, isAbsolute, join, sep } from 'node:path'
import { isatty } from 'node:tty'
import { SheetliftError } from '@sheetlift/core'
import { statOfDescriptor, statOfPath } from '../stats'
import { print } from '../terminal/output'
import { harmless } from '../terminal/text'
import { type Chunk, pour } from './chunks'
import { StagedFile } from './staged-file'
import { writing } from './write-error'

export const STDOUT = '-'
/** These name a descriptor that the caller holds open, so its file must not be swapped for another. */
const DESCRIPTOR_PATH = /^\/(?:dev\/(?:stdout|stderr|fd\/\d+)|proc\/self\/fd\/\d+)$/

export interface Output {
  /** Whether the data goes to a file on disk. Anything else may end up on the screen, where progress would mix in. */
  isFile: boolean
  /** Call it once. A file is replaced only after the last chunk. */
  write(chunks: Iterable<Chunk>): Promise<void>
}

interface Sink {
  isTerminal: boolean
  write(chunk: Chunk): unknown
  commit?(): unknown
}

/** Where `-o` points, or stdout. Open it before any long work, so that a wrong path fails at once. */
export async function openOutput(path = STDOUT, { binary = false } = {}): Promise<Output> {
  const sink = await writing(path, () => sinkFor(path))
  if (binary && sink.isTerminal) {
    throw new SheetliftError('invalid_option', 'A workbook cannot be shown on a terminal. Name a file with -o.')
  }
  const safe = (chunk: Chunk): Chunk => (sink.isTerminal ? harmless(chunk.toString()) : chunk)
  return {
    isFile: sink instanceof FileSink,
    async write(chunks) {
      await pour(chunks, (chunk) => writing(path, () => sink.write(safe(chunk))))
      await writing(path, () => sink.commit?.())
    },
  }
}

class FileSink extends StagedFile implements Sink {
  readonly isTerminal = false
}

async function sinkFor(path: string): Promise<Sink> {
  const existing = path === STDOUT ? undefined : statOfPath(path)
  if (path === STDOUT || isOpenAs(1, existing)) return { isTerminal: process.stdout.isTTY, write: print }
  if (isOpenAs(2, existing)) {
    return { isTerminal: process.stderr.isTTY, write: (chunk) => print(chunk, process.stderr) }
  }
  if (existing?.isDirectory() || path.endsWith('/') || path.endsWith(sep)) throw new Error('it is a folder')
  if (existing && (!existing.isFile() || DESCRIPTOR_PATH.test(path))) return openInPlace(path)
  if (existing) accessSync(path, constants.W_OK)
  return new FileSink(followLinks(path), existing)
}

function isOpenAs(descriptor: number, file?: BigIntStats): boolean {
  if (!file?.ino) return false
  const { dev, ino } = statOfDescriptor(descriptor)
  return file.dev === dev && file.ino === ino
}

/** A device or a named pipe. */
async function openInPlace(path: string): Promise<Sink> {
  const handle = await open(path, 'a')
  const write = (chunk: Chunk) =>
    handle.writeFile(chunk).catch((error) => {
      if (error.code === 'EPIPE') process.exit()
      throw error
    })
  return { isTerminal: isatty(handle.fd), write, commit: () => handle.close() }
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. `stat` has ruled out a loop. */
function followLinks(path: string): string {
  const folder = realpathSync.native(dirname(path))
  const real = join(folder, basename(path))
  if (!lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) return real
  const target = readlinkSync(real)
  return followLinks(isAbsolute(target) ? target : `${folder}${sep}${target}`)
}
