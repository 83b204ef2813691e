import {
  checkFileSize,
  type Draft,
  type Format,
  limitError,
  type ReadContext,
  SheetliftError,
  type Source,
  type Steps,
  waitFor,
} from '@sheetlift/core'
import { openDocument, type PdfDocument } from './document'
import { checkPdfOptions, DEFAULT_MAX_PAGES, type PDFParserOptions, pdfRules } from './options'
import { pageNumbers } from './page-ranges'
import { StrayRecords } from './stray-records'
import { findTables } from './tables/find-tables'
import { TableSheets } from './tables/table-sheets'
import { UnreadPages } from './unread-pages'

const DEFAULT_MAX_FILE_SIZE = 100_000_000
const KIND = 'A PDF'

export const pdfFormat: Format<PDFParserOptions> = {
  name: 'pdf',
  noSheets: 'No table was found in the PDF.',
  rules: pdfRules,
  checkOptions: checkPdfOptions,
  *read(source, options, context) {
    const document = yield* waitFor(KIND, () => openDocument(bytesOf(source, options), options.password))
    try {
      return yield* readPages(document, options, context)
    } finally {
      yield* waitFor(KIND, document.close)
    }
  },
}

/** A copy, because PDF.js detaches the buffer that it is given. */
function bytesOf(source: Source, { maxFileSize = DEFAULT_MAX_FILE_SIZE }: PDFParserOptions): Uint8Array {
  if (typeof source === 'string')
    throw new SheetliftError('invalid_input', 'A PDF must be given as bytes, not as text.')
  if (source.size === 0) throw new SheetliftError('empty_file', 'The file is empty.')
  checkFileSize(source.size, maxFileSize, 'PDF')
  if (!isPdf(source, true)) throw new SheetliftError('unknown_format', 'The file is not a PDF: it has no %PDF- header.')
  const bytes = new Uint8Array(source.size)
  let offset = 0
  for (const chunk of source.chunks()) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

/** Viewers accept a header anywhere in the first kilobyte. Text may quote one, so that needs the file's name too. */
export function isPdf(source: Source, isNamedPdf: boolean): boolean {
  if (typeof source === 'string') return false
  const head = String.fromCharCode(...source.slice(0, 1024))
  return isNamedPdf ? head.includes('%PDF-') : /^(?:\xef\xbb\xbf)?\s*%PDF-/.test(head)
}

function* readPages(document: PdfDocument, options: PDFParserOptions, context: ReadContext): Steps<Draft[]> {
  const { maxPages = DEFAULT_MAX_PAGES } = options
  const numbers: number[] = []
  for (const number of pageNumbers(options.pages, document.pageCount)) {
    if (numbers.push(number) > maxPages) throw limitError('maxPages', maxPages, 'The PDF is longer than', 'pages')
  }
  const sheets = new TableSheets(options, context)
  const unread = new UnreadPages()
  const strays = new StrayRecords()
  for (const [index, number] of numbers.entries()) {
    const reading = yield* waitFor(KIND, () => document.read(number))
    const tables = reading.page ? findTables(reading.page) : []
    if (reading.page) strays.check(reading.page, sheets.addPage(reading.page, tables))
    unread.check(number, reading, tables.length > 0)
    context.progress = (index + 1) / numbers.length
  }
  const drafts = sheets.finish()
  if (document.isIncomplete)
    context.warn('incomplete_file', 'The PDF is cut off or damaged, so content may be missing.')
  unread.report(context, drafts.length > 0)
  strays.report(context)
  return drafts
}
