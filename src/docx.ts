export { DocxExtractor, type DocxExtractorOptions, type DocxParserOptions, docxParser } from '@sheetlift/plugin-docx'
