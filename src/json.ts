export {
  JSONExtractor,
  type JSONExtractorOptions,
  type JSONParserOptions,
  jsonExtractorPlugin,
  jsonParser,
} from '@sheetlift/plugin-json'
