exports.loadPdfjs = (onProblem) => require('./pdfjs.cjs')(onProblem)
