export {
  PDFExtractor,
  type PDFExtractorOptions,
  type PDFParserOptions,
  type PDFPluginOptions,
  pdfExtractorPlugin,
  pdfParser,
} from '@sheetlift/plugin-pdf'
