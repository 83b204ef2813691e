export {
  EmailExtractor,
  type EmailExtractorOptions,
  type EmailParserOptions,
  emailParser,
} from '@sheetlift/plugin-email'
