// Each takes a size, of which 1 is the full one, and gives a file's text.
const repeated = (size) => (text, count) => text.repeat(Math.ceil(count * size))
const numbered = (count, make) => Array.from({ length: Math.ceil(count) }, (_, index) => make(index)).join('')

const table = (rows) => `<table><tr><th>A</th><th>B</th></tr>${rows}</table>`
const records = (first) => `<rows><row>${first}</row><row><a>2</a></row></rows>`

export function hostileHtml(size) {
  const many = repeated(size)
  return {
    '`colspan="999999999"`': () => table('<tr><td colspan="999999999" rowspan="999999999">x</td></tr>'),
    'Flood of column spans': () => table(`<tr>${many('<td colspan="1000">x', 500_000)}`),
    'Flood of row spans': () => table(`<tr>${'<td rowspan="0">x'.repeat(10_000)}${many('<tr><td>y', 500_000)}`),
    'Nested tables': () => many('<table><tr><td>x', 500_000),
    'Nested elements in a cell': () => table(`<tr><td>${many('<div><b>', 1_000_000)}x`),
    'Stray end tags': () => table(`<tr><td>${'<span>'.repeat(500)}x${many('</b></div>', 1_000_000)}`),
    'Flood of tables': () => many('<table><tr><td>x</table>', 500_000),
    'Huge cell': () => table(`<tr><td>${many('word ', 10_000_000)}`),
    'Huge attribute': () => table(`<tr><td title="${many('x', 50_000_000)}">x`),
    'Flood of attributes': () => table(`<tr><td ${numbered(500_000 * size, (index) => `a${index}="1" `)}>x`),
    'Endless comment': () => `${table('<tr><td>1<td>2')}<!--${many('- -> ', 10_000_000)}`,
  }
}

export function hostileXml(size) {
  const many = repeated(size)
  const laughs = numbered(12, (level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`)
  return {
    'Nested entities': () => `<!DOCTYPE rows [<!ENTITY e0 "ha">${laughs}]>${records('<a>&e12;</a>')}`,
    'One large entity, used often': () =>
      `<!DOCTYPE rows [<!ENTITY e "${'x'.repeat(100_000)}">]><rows>${many('<row><a>&e;</a></row>', 100_000)}</rows>`,
    'Nested elements': () => records(`${many('<a>', 1_000_000)}x${many('</a>', 1_000_000)}`),
    'Flood of field names': () =>
      `<rows>${numbered(500_000 * size, (index) => `<row><f${index}>x</f${index}></row>`)}</rows>`,
    'Huge text': () => records(`<a>${many('word ', 10_000_000)}</a>`),
    'Huge CDATA section': () => records(`<a><![CDATA[${many(']] > ', 10_000_000)}]]></a>`),
    'Huge attribute': () => records(`<a b="${many('x', 50_000_000)}"/>`),
    'Flood of attributes': () => records(`<a ${numbered(500_000 * size, (index) => `a${index}="1" `)}/>`),
    'Endless comment': () => `<rows><row><a>1</a></row><!--${many('- -> ', 10_000_000)}`,
  }
}
