import {
  type BigIntStats,
  closeSync,
  fchmodSync,
  fchownSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'

/** A file under a temporary name beside its target. It is removed when the process ends, unless it was committed. */
export class StagedFile {
  private static readonly pending = new Set<StagedFile>()
  private readonly temporary: string
  private descriptor?: number

  static {
    process.on('exit', () => {
      for (const file of StagedFile.pending) file.discard()
    })
  }

  /** The new file gets the permissions of the one that it `replaces`, and its owner where that is allowed. */
  constructor(
    private readonly target: string,
    replaces?: BigIntStats,
  ) {
    this.temporary = join(dirname(target), `.sheetlift-${process.pid}-${Math.random().toString(36).slice(2)}`)
    this.descriptor = openSync(this.temporary, 'wx', replaces ? 0o600 : 0o666)
    StagedFile.pending.add(this)
    if (!replaces) return
    try {
      fchmodSync(this.descriptor, Number(replaces.mode) & 0o777)
      fchownSync(this.descriptor, Number(replaces.uid), Number(replaces.gid))
    } catch {
      // Only root may give a file away, and some file systems have no permissions.
    }
  }

  write(chunk: string | Uint8Array): void {
    writeFileSync(this.descriptor as number, chunk)
  }

  close(): void {
    const { descriptor } = this
    this.descriptor = undefined
    if (descriptor !== undefined) closeSync(descriptor)
  }

  commit(): void {
    this.close()
    renameSync(this.temporary, this.target)
    StagedFile.pending.delete(this)
  }

  discard(): void {
    if (!StagedFile.pending.delete(this)) return
    this.close()
    rmSync(this.temporary, { force: true })
  }
}
