export { YAMLExtractor, type YAMLExtractorOptions, type YAMLParserOptions, yamlParser } from '@sheetlift/plugin-json'
