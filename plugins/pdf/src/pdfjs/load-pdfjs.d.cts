import type * as Pdfjs from 'unpdf/pdfjs' with { 'resolution-mode': 'import' }

/** Hears what PDF.js does not return. A call that throws ends the work in hand. */
export interface Watch {
  /** What it would have logged. */
  onProblem(text: string): void
  /** Text is shown in a font that failed to load, or that has no map to Unicode. */
  onUndecodable(): void
  onOperator(): void
  /** A stream has unpacked to this many bytes so far. */
  onUnpacked(size: number): void
}

/** A new instance of PDF.js. */
export declare function loadPdfjs(watch: Watch): Pick<typeof Pdfjs, 'getDocument' | 'OPS'>
