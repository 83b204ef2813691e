import { createRequire } from 'node:module'
import chardet from 'chardet'
import iconv from 'iconv-lite'
import { versioned } from '../lib/report.js'

export const title = 'Guessing an encoding'

const require = createRequire(import.meta.url)
const FILES_PER_LANGUAGE = 20
const LANGUAGES = [
  ...['de', 'fr', 'es', 'it', 'pt-br'].map((language) => [language, 'windows-1252']),
  ['pl', 'windows-1250'],
  ['cs', 'windows-1250'],
  ['tr', 'windows-1254'],
  ['ru', 'windows-1251'],
  ['ru', 'koi8-r'],
  ['ja', 'shift_jis'],
  ['ja', 'euc-jp'],
  ['ko', 'euc-kr'],
  ['zh-cn', 'gb18030'],
  ['zh-tw', 'big5'],
]

/** Real words with a letter outside ASCII, from the installed TypeScript's translated messages. */
function wordsOf(language, encoding) {
  return Object.values(require(`typescript/lib/${language}/diagnosticMessages.generated.json`))
    .flatMap((message) => message.split(/[\s'"{}<>&。，、]+/))
    .filter((word) => /\P{ASCII}/u.test(word) && word.length < 16)
    .filter((word) => iconv.decode(iconv.encode(word, encoding), encoding) === word)
}

function* tables(size) {
  for (const [language, encoding] of LANGUAGES) {
    const all = wordsOf(language, encoding)
    for (let file = 0; file < FILES_PER_LANGUAGE; file++) {
      const words = Array.from({ length: size }, (_, row) => all[(file * 977 + row * 131) % all.length])
      const html = `<table><tr><th>id<th>name${words.map((word, row) => `<tr><td>${row}<td>${word}`).join('')}</table>`
      yield { words, html, bytes: iconv.encode(html, encoding) }
    }
  }
}

export default async function () {
  const { htmlTableParser } = await import('../../../dist/index.js')
  const ours = ({ words, bytes }) => htmlTableParser(bytes).Table_1.data.every((row, i) => row.name.value === words[i])
  const theirs = ({ html, bytes }) => {
    const encoding = chardet.detect(bytes)
    return iconv.encodingExists(encoding) && iconv.decode(bytes, encoding) === html
  }
  return [1, 5, 50].map((size) => {
    const files = [...tables(size)]
    const score = (isRight) => `${files.filter(isRight).length} of ${files.length}`
    return { 'Words outside ASCII': size, sheetlift: score(ours), [versioned('chardet')]: score(theirs) }
  })
}
