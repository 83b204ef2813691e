exports.loadPdfjs = (watch) => require('./pdfjs.cjs')(watch)
