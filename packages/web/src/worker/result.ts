import type { Warning } from '@sheetlift/core'

/** The whole output is only in `blob`, since a page cannot lay out megabytes of text and stay quick. */
export interface Result {
  blob: Blob
  extension: string
  /** The start of the output. A workbook has none. */
  text?: string
  isCut: boolean
  warnings: Warning[]
}

const CHARACTERS_SHOWN = 50_000

/** Collects the chunks of an output. */
export class ResultBuilder {
  readonly warnings: Warning[] = []
  readonly onWarning = (warning: Warning): void => void this.warnings.push(warning)
  private readonly parts: Blob[] = []
  private head = ''
  private isBinary = false

  add(chunk: string | Uint8Array): void {
    this.parts.push(new Blob([chunk as BlobPart]))
    if (typeof chunk !== 'string') this.isBinary = true
    else if (this.head.length <= CHARACTERS_SHOWN) this.head += chunk
  }

  finish({ extension, mediaType }: { extension: string; mediaType: string }): Result {
    return {
      blob: new Blob(this.parts, { type: mediaType }),
      extension,
      text: this.isBinary ? undefined : this.head.slice(0, CHARACTERS_SHOWN),
      isCut: this.head.length > CHARACTERS_SHOWN,
      warnings: this.warnings,
    }
  }
}
