export {
  DelimiterExtractor,
  type DelimiterExtractorOptions,
  type DelimiterOptions,
  type DelimiterParserOptions,
  delimiterParser,
} from '@sheetlift/plugin-delimited'
