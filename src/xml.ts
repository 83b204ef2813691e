export {
  type TransformRow,
  XMLExtractor,
  type XMLExtractorOptions,
  type XMLParserOptions,
  xmlParser,
} from '@sheetlift/plugin-xml'
