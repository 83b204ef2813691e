export {
  ExcelExtractor,
  type ExcelExtractorOptions,
  type ExcelParserOptions,
  excelParser,
  xlsxExtractorPlugin,
} from '@sheetlift/plugin-spreadsheet'
