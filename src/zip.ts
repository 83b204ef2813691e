export { ZipExtractor, type ZipExtractorOptions, zipExtractorPlugin } from '@sheetlift/plugin-zip'
