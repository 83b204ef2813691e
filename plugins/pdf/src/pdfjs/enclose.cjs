const { readFileSync } = require('node:fs')
const { dirname, join } = require('node:path')

/** Names that PDF.js takes for globals. It then finds no file system, network or worker, and patches only these. */
const SCOPE = `
const onProblem = (text) => watch.onProblem(text)
const globalThis = {}, console = { warn: onProblem, info: onProblem, error() {}, log() {} }
let DOMMatrix, navigator, process, self, window, document, fetch
class Map extends Real.Map { static [Symbol.hasInstance](value) { return value instanceof Real.Map } }
class ReadableStream extends Real.ReadableStream {}
`

/** Each change to unpdf's build of PDF.js. The version is pinned, and a change that finds no place is an error. */
const CHANGES = [
  // Its polyfills go to the scope above.
  [/globalThis\.(DOMMatrix|navigator)\b/g, '$1'],
  [/\b(?:Promise|Math)\.(withResolvers|try|sumPrecise)\b/g, 'globalThis.$1'],
  [/Uint8Array\.prototype(?=\.toHex|,"toHex")/g, 'globalThis'],
  [/\[\w+\.toHex\(\),\w+\?\.toHex\(\)\?\?null\]/, '["",null]'],
  // Node 20 lacks it. PDF.js would stop at a page's first font, and lose the ruling lines after it.
  [/\.transferToFixedLength\(/g, '.slice(0,'],
  // A picture past `maxImageSize` is listed, though not decoded.
  [/const \w+="Image exceeded maximum allowed size[^}]*\}/, 'i.addOp(E.paintImageXObject,["",d,m]);return}'],
  // The calls of a `Watch`.
  [/\}addOp\(\w+,\w+\)\{/, '$&watch.onOperator();'],
  [/\}ensureBuffer\((\w+)\)\{/, '$&watch.onUnpacked($1);'],
  [/return (new \w+\(e\.firstChar,e\.lastChar\))(?=\}async readToUnicode)/, 'return Object.assign($1,{isGuess:true})'],
  [/\}handleText\(\w+,(\w+)\)\{/, '$&if($1.font.error||$1.font.toUnicode?.isGuess)watch.onUndecodable();'],
  [
    /(\w+)\+=\w+\.byteLength(?=;const \w+=new Uint8Array\(\w+\);let[^}]*return\{decompressed)/,
    '$&,watch.onUnpacked($1)',
  ],
  // Its second try at inflating ignores the checksum.
  [/catch\{(?=return\{decompressed:null)/, 'catch(error){onProblem(String(error.cause??error));'],
  // A page that fails half way would pass for a short one.
  [/(\w+)=>\{(?=if\(\w+\.streamReader=null,!this\._transport\.destroyed)/, '$&onProblem("Invalid stream: "+$1);'],
  // Bundlers would follow these.
  [/process\.getBuiltinModule\("module"\)\.createRequire\(import\.meta\.url\)/g, '(void 0)'],
  [/export\{.*\b(\w+) as OPS,.*\b(\w+) as getDocument,.*/, 'return{OPS:$1,getDocument:$2}'],
]

/** The text of a CommonJS module that holds PDF.js in a function, where it can change no global. */
exports.enclosedPdfjs = () => {
  const folder = dirname(require.resolve('unpdf'))
  let code = readFileSync(join(folder, 'pdfjs.mjs'), 'utf8')
  for (const [place, replacement] of CHANGES) {
    if (code.search(place) < 0) throw new Error(`This version of unpdf has no ${place}.`)
    code = code.replace(place, replacement)
  }
  return `'use strict'\nconst Real = globalThis\nmodule.exports = function (watch) {${SCOPE}${code}\n}\n`
}
