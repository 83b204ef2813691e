import { randomUUID } from 'node:crypto'
import { rmSync } from 'node:fs'
import { access, constants, mkdir, rename, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { SheetliftError } from '@sheetlift/core'
import { reasonOf } from './terminal/output'

const MAX_PART_BYTES = 100
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i

/** A name that stays inside its folder on any system, and that no shell or option parser reads as more than a name. */
export function safeName(text: string): string {
  const words = text
    .slice(0, 1000)
    .normalize()
    .replace(/[^\p{L}\p{N}\p{M}_.-]+/gu, '_')
    .replace(/\.{2,}/g, '_')
  const { read } = new TextEncoder().encodeInto(words, new Uint8Array(MAX_PART_BYTES))
  return (
    words
      .slice(0, read)
      .replace(/^[._-]+|[._]+$/g, '')
      .replace(WINDOWS_DEVICE, '$1_') || 'sheet'
  )
}

export interface OutFile {
  /** Joined with dots, after each is made safe. */
  nameParts: string[]
  extension: string
  content: Iterable<string | Uint8Array>
}

/** A folder in which files appear whole or not at all. */
export class OutFolder {
  private readonly taken = new Set<string>()

  private constructor(private readonly path: string) {}

  /** Fails now, before any long work, if the folder cannot be written. */
  static async create(path: string): Promise<OutFolder> {
    await explain(path, async () => {
      await mkdir(path, { recursive: true })
      await access(path, constants.W_OK)
    })
    return new OutFolder(path)
  }

  /** Writes all the files under temporary names, then moves them into place and gives their paths. */
  async write(files: OutFile[]): Promise<string[]> {
    const staged = files.map((file) => ({
      content: file.content,
      temporary: join(this.path, `.sheetlift-${randomUUID()}`),
      target: join(this.path, this.claim(file)),
    }))
    const cleanUp = () => {
      for (const { temporary } of staged) rmSync(temporary, { force: true })
    }
    process.once('exit', cleanUp)
    try {
      for (const { content, temporary, target } of staged) {
        await explain(target, async () => {
          if ((await stat(target).catch(() => undefined))?.isDirectory()) throw new Error('it is a folder')
          await writeFile(temporary, content, { flag: 'wx' })
        })
      }
      for (const { temporary, target } of staged) await explain(target, () => rename(temporary, target))
    } finally {
      process.off('exit', cleanUp)
      cleanUp()
    }
    return staged.map(({ target }) => target)
  }

  /** Names are compared without case, as many file systems do. */
  private claim({ nameParts, extension }: OutFile): string {
    const stem = nameParts.map(safeName).join('.')
    let name = `${stem}.${extension}`
    for (let count = 2; this.taken.has(name.toLowerCase()); count++) name = `${stem}_${count}.${extension}`
    this.taken.add(name.toLowerCase())
    return name
  }
}

async function explain(path: string, work: () => Promise<void>): Promise<void> {
  try {
    await work()
  } catch (cause) {
    throw new SheetliftError('io_error', `Cannot write ${path}: ${reasonOf(cause)}`, { cause })
  }
}
