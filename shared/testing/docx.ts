import { strToU8, zipSync } from 'fflate'

const TRANSITIONAL = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

export const run = (text, properties = '') =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${escaped(text)}</w:t></w:r>`

/** In each of these, content that starts with `<` is markup, and any other is plain text. */
export const paragraph = (content, properties = '') =>
  `<w:p><w:pPr>${properties}</w:pPr>${content.startsWith('<') ? content : run(content)}</w:p>`

export function cell(content, properties = '') {
  const blocks = /^<w:(?:p|tbl)>/.test(content) ? [content] : content.split('\n').map((line) => paragraph(line))
  return `<w:tc><w:tcPr>${properties}</w:tcPr>${blocks.join('')}</w:tc>`
}

export const row = (cells, properties = '') =>
  `<w:tr><w:trPr>${properties}</w:trPr>${cells.map((each) => (each.includes('<w:tc>') && !each.startsWith('<w:tbl>') ? each : cell(each))).join('')}</w:tr>`

export const table = (...rows) =>
  `<w:tbl>${rows.map((each) => (Array.isArray(each) ? row(each) : each)).join('')}</w:tbl>`

/** A document with this body. `parts` may hold the content of `styles` and `numbering`. */
export function docx(body, parts = {}, { main = 'document.xml', types = TRANSITIONAL } = {}) {
  const root = (name, content) =>
    `<w:${name} xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">${content}</w:${name}>`
  const relationships = (targets) =>
    `<Relationships>${targets.map(([type, target]) => `<Relationship Id="${type}" Type="${types}/${type}" Target="${target}"/>`).join('')}</Relationships>`
  const files = {
    '[Content_Types].xml': '<Types/>',
    '_rels/.rels': relationships([['officeDocument', `word/${main}`]]),
    [`word/${main}`]: root('document', `<w:body>${body}</w:body>`),
    [`word/_rels/${main}.rels`]: relationships(Object.keys(parts).map((name) => [name, `${name}.xml`])),
    ...Object.fromEntries(Object.entries(parts).map(([name, content]) => [`word/${name}.xml`, root(name, content)])),
  }
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)]))))
}
