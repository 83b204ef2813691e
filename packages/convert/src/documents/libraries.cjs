exports.loadDomino = () => require('@mixmark-io/domino')
exports.loadMarkdownIt = () => require('markdown-it')
exports.loadParse5 = () => require('parse5')
exports.loadSanitizeHtml = () => require('sanitize-html')
exports.loadTurndown = () => {
  // A bundler may pick the ES module.
  const turndown = require('turndown')
  return turndown.default ?? turndown
}
