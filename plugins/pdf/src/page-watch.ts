import { SheetliftError } from '@sheetlift/core'
import type { Watch } from './pdfjs/load-pdfjs.cjs'

/** A power of two, since PDF.js tells the size only when it doubles its buffer. */
const LARGEST_STREAM = 2 ** 26
const MOST_OPERATORS = 1_000_000
/** PDF.js reads on past these faults, and tells of them only in its log. */
const LOST_CONTENT = /ignoring (errors|XObject|sub-stream)|Invalid stream|Unterminated|Unknown command/
const CORRUPT_STREAM = /flate stream|incorrect data check|invalid (distance|code|literal|stored|block|bit)/
const LOST_PAGES = /checkLastPage|getAllPageDicts/

/** Notes the faults of the page that is being read, and stops one that passes a limit. */
export class PageWatch implements Watch {
  isDamaged = false
  isUndecodable = false
  hasLostPages = false
  /** Kept, because PDF.js swallows what is thrown at it. */
  refusal?: SheetliftError
  private operators = 0

  startPage(): void {
    this.isDamaged = this.isUndecodable = false
    this.operators = 0
  }

  onProblem(text: string): void {
    this.isDamaged ||= LOST_CONTENT.test(text) || CORRUPT_STREAM.test(text)
    this.hasLostPages ||= LOST_PAGES.test(text)
  }

  onUndecodable(): void {
    this.isUndecodable = true
  }

  onOperator(): void {
    if (++this.operators > MOST_OPERATORS)
      this.refuse(`A page of the PDF has more than ${MOST_OPERATORS} drawing steps.`)
  }

  onUnpacked(size: number): void {
    if (size > LARGEST_STREAM || this.refusal)
      this.refuse(`A part of the PDF unpacks to more than ${LARGEST_STREAM} bytes.`)
  }

  private refuse(message: string): never {
    this.refusal ??= new SheetliftError('limit_exceeded', message)
    throw this.refusal
  }
}
