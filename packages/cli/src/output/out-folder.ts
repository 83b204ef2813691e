import { access, constants, mkdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { safeName } from '@sheetlift/writers'
import { type Chunk, pour } from './chunks'
import { StagedFile } from './staged-file'
import { writing } from './write-error'

export interface OutFile {
  /** Joined with dots, after each is made safe. */
  nameParts: string[]
  extension: string
  content: Iterable<Chunk>
}

/** A folder in which files appear whole or not at all. */
export class OutFolder {
  private readonly taken = new Set<string>()

  private constructor(private readonly path: string) {}

  /** Fails now, before any long work, if the folder cannot be written. */
  static async create(path: string): Promise<OutFolder> {
    await writing(path, async () => {
      await mkdir(path, { recursive: true })
      await access(path, constants.W_OK)
    })
    return new OutFolder(path)
  }

  /** Writes all the files under temporary names, then moves them into place and gives their paths. */
  async write(files: OutFile[]): Promise<string[]> {
    const staged: { target: string; file: StagedFile }[] = []
    try {
      for (const { content, ...name } of files) {
        const target = join(this.path, this.claim(name))
        const file = await writing(target, async () => {
          if ((await stat(target).catch(() => undefined))?.isDirectory()) throw new Error('it is a folder')
          return new StagedFile(target)
        })
        staged.push({ target, file })
        await pour(content, (chunk) => writing(target, () => file.write(chunk)))
        await writing(target, () => file.close())
      }
      for (const { target, file } of staged) await writing(target, () => file.commit())
    } finally {
      for (const { file } of staged) file.discard()
    }
    return staged.map(({ target }) => target)
  }

  /** Names are compared without case, as many file systems do. */
  private claim({ nameParts, extension }: Omit<OutFile, 'content'>): string {
    const stem = nameParts.map(safeName).join('.')
    let name = `${stem}.${extension}`
    for (let count = 2; this.taken.has(name.toLowerCase()); count++) name = `${stem}_${count}.${extension}`
    this.taken.add(name.toLowerCase())
    return name
  }
}
