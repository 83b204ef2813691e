import type { Warning } from '@sheetlift/core'
import type { AllowedFile } from './folders'

/** Each holds up to 4 MB of rows or text in memory, and the rest in a temporary file. */
const MOST_KEPT = 4

const CHANGED: Warning = {
  code: 'file_changed',
  message: 'The file has changed since the last call, so earlier pages may not fit this one.',
  count: 1,
}

interface Closable {
  close(): void
}

/** The latest results, so that a page does not read its file again. A result may be closed by the next `get`. */
export class Readings {
  private readonly kept = new Map<string, { stamp: string; result: Closable; warnings: Warning[] }>()

  /** `question` is all else that the result depends on. */
  async get<Result extends Closable>(
    { path, fileName, stamp }: AllowedFile,
    question: unknown,
    read: (warnings: Warning[]) => Promise<Result>,
  ): Promise<{ result: Result; warnings: Warning[] }> {
    const key = JSON.stringify([path, fileName, question])
    const known = this.kept.get(key)
    let entry = known
    if (entry?.stamp !== stamp) {
      const warnings: Warning[] = []
      entry = { stamp, result: await read(warnings), warnings }
      known?.result.close()
    }
    this.kept.delete(key)
    this.kept.set(key, entry)
    if (this.kept.size > MOST_KEPT) {
      const [[oldest, { result }]] = this.kept
      result.close()
      this.kept.delete(oldest)
    }
    const hasChanged = known && known !== entry
    return { result: entry.result as Result, warnings: hasChanged ? [CHANGED, ...entry.warnings] : entry.warnings }
  }
}
