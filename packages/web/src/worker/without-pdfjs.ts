import { SheetliftError } from '@sheetlift/core'

/** Stands in for PDF.js, which would add 1.6 MB to a page that fetches nothing once it has loaded. */
export function loadPdfjs(): never {
  throw new SheetliftError(
    'unknown_format',
    'This page does not read PDF. Use the command line: sheetlift table FILE.pdf',
  )
}
