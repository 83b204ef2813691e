export { AutoExtractor, type AutoExtractorOptions } from '@sheetlift/plugin-auto'
