import { checkFileSize, checkOptions, type Format, readText, sizeOf } from '@sheetlift/core'
import { findTables } from './find-tables'
import { type MarkdownParserOptions, markdownRules } from './options'
import { TableSheets } from './table-sheets'

const DEFAULT_MAX_FILE_SIZE = 50_000_000

export const markdownFormat: Format<MarkdownParserOptions> = {
  name: 'markdown',
  noSheets: 'No table with a filled cell was found in the Markdown file.',
  rules: markdownRules,
  checkOptions: (options) => checkOptions(options, markdownRules),
  read(source, options, context) {
    checkFileSize(sizeOf(source), options.maxFileSize ?? DEFAULT_MAX_FILE_SIZE, 'Markdown')
    return readText(source, options, context, function* (file) {
      const chunks: string[] = []
      yield* file.feed({ write: (text) => chunks.push(text), end() {} })
      const sheets = new TableSheets(options, context)
      findTables(chunks.join(''), context, sheets)
      return sheets.drafts
    })
  },
}
