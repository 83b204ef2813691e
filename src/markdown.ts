export {
  MarkdownExtractor,
  type MarkdownExtractorOptions,
  type MarkdownParserOptions,
  markdownParser,
} from '@sheetlift/plugin-markdown'
