import {
  binaryKind,
  checkOptions,
  type Format,
  hasHtmlTags,
  option,
  peekText,
  SheetliftError,
  type Source,
  say,
  sniffMarkup,
  theOption,
  uniqueNames,
} from '@sheetlift/core'
import { delimitedFormat } from '@sheetlift/plugin-delimited/parser'
import { htmlFormat } from '@sheetlift/plugin-html-table/parser'
import { xmlFormat } from '@sheetlift/plugin-xml/parser'
import { notWorkbook } from './errors'
import { type ExcelParserOptions, excelRules } from './options'
import { containerOf, readWorkbook } from './read-workbook'

export const spreadsheetFormat: Format<ExcelParserOptions> = {
  name: 'spreadsheet',
  noSheets: 'The workbook has no sheet with a filled cell.',
  rules: excelRules,
  checkOptions: (options) => checkOptions(options, excelRules),
  *read(source, options, context) {
    const container = typeof source === 'string' ? undefined : containerOf(source)
    if (typeof source === 'string' || !container) {
      const format = textFormatOf(source)
      context.detected.format = format.name
      const sheets = yield* format.read(source, format.checkOptions(options), context)
      if (options.headerDetectionOptions && options.header === undefined && format !== delimitedFormat) {
        const message = say`The file is ${format.name.toUpperCase()}, so ${option('headerDetectionOptions')} does not apply. Set ${theOption('header')} instead.`
        context.warn('option_ignored', message)
      }
      return sheets
    }
    const drafts = yield* readWorkbook(source, container, options, context)
    const names = uniqueNames(drafts.map(({ name }) => name))
    return drafts.map((draft, index) => ({ ...draft, name: names[index] }))
  },
}

/** Many systems export text under the name .xls, because Excel opens it. */
function textFormatOf(source: Source): Format {
  const binary = typeof source === 'string' ? undefined : binaryKind(source.slice(0, 4096))
  if (binary) throw notWorkbook(binary)
  const head = peekText(source)
  if (head.trim() === '' && head.length < 1 << 15) throw new SheetliftError('empty_file', 'The file is empty.')
  if (head.startsWith('PK\x03\x04')) {
    throw new SheetliftError('invalid_input', 'A workbook must be given as bytes, not as a string.')
  }
  const markup = sniffMarkup(head)
  if (!markup) return isTableUnderText(head) ? htmlFormat : delimitedFormat
  return markup === 'html' || (markup === 'either' && hasHtmlTags(head)) ? htmlFormat : xmlFormat
}

/** An HTML table after a bare title or a server's notice, as opposed to one inside a delimited field. */
function isTableUnderText(head: string): boolean {
  const start = head.search(/<table[\s>]/i)
  if (start < 0 || !/<t[dh][\s>]/i.test(head)) return false
  const before = head.slice(0, start)
  const lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r'))
  const inQuotes = before.split('"').length % 2 === 0
  const inRow = lineStart >= 0 && /^[^<]*[,;\t|]/.test(before.slice(lineStart).trimStart())
  return !inQuotes && !inRow
}
