import type * as Pdfjs from 'unpdf/pdfjs' with { 'resolution-mode': 'import' }

/** A new instance of PDF.js. `onProblem` gets what it would have logged as a warning. */
export declare function loadPdfjs(onProblem: (text: string) => void): Pick<typeof Pdfjs, 'getDocument' | 'OPS'>
