export {
  HTMLTableExtractor,
  type HTMLTableExtractorOptions,
  type HTMLTableParserOptions,
  htmlTableParser,
} from '@sheetlift/plugin-html-table'
