import { plainSheets } from '@sheetlift/shared/fixtures'
import fc from 'fast-check'
import { parse } from 'parse5'
import { expect, test } from 'vitest'
import { htmlTableParser } from './parser'

// The reference: parse5 builds the tree, and the functions below lay it out on a whole grid in memory.

const children = (node, ...names) => node.childNodes.filter(({ nodeName }) => names.includes(nodeName))
const attribute = (node, name) => node.attrs.find((given) => given.name === name)?.value
const visible = (node) => attribute(node, 'hidden') === undefined

function tablesIn(node) {
  const inside = (node.childNodes ?? []).flatMap(tablesIn)
  return node.nodeName === 'table' ? [node, ...inside] : inside
}

function textIn(node) {
  if (node.nodeName === '#text') return node.value
  if (node.nodeName === 'br' || node.nodeName === 'table') return '\n'
  if (node.nodeName === 'script') return ''
  const text = (node.childNodes ?? []).map(textIn).join('')
  return node.nodeName === 'p' || node.nodeName === 'div' ? `\n${text}\n` : text
}

const cellText = (cell) =>
  textIn(cell)
    .replace(/\s+/g, (gap) => (gap.includes('\n') ? '\n' : ' '))
    .trim()

function groupsInShownOrder(table) {
  const groups = children(table, 'thead', 'tbody', 'tfoot')
  const head = children(table, 'thead').find((group) => children(group, 'tr').some(visible))
  const rank = (group) => (group === head ? 0 : group.nodeName === 'tfoot' ? 2 : 1)
  return groups.sort((a, b) => rank(a) - rank(b))
}

function layOut(table, { handleColspan, handleRowspan }) {
  const grid = []
  let width = 0
  for (const group of groupsInShownOrder(table)) {
    const rows = children(group, 'tr').filter(visible)
    const taken = rows.map(() => [])
    const filled = rows.map(() => [])
    for (const [y, row] of rows.entries()) {
      let x = 0
      for (const cell of children(row, 'td', 'th').filter(visible)) {
        while (taken[y][x]) x++
        const text = cellText(cell)
        const columns = Number.parseInt(attribute(cell, 'colspan'), 10) || 1
        const height = Number.parseInt(attribute(cell, 'rowspan') ?? '1', 10) || rows.length
        for (let down = 0; down < height && y + down < rows.length; down++) {
          for (let across = 0; across < columns; across++) {
            const copied = (across === 0 || handleColspan) && (down === 0 || handleRowspan)
            taken[y + down][x + across] = true
            // Where spans overlap, the earlier one with a value stays.
            if (text) filled[y + down][x + across] ??= copied ? text : ''
          }
        }
        width = Math.max(width, x + 1)
        x += columns
      }
    }
    grid.push(...filled)
  }
  return grid.map((row) => Array.from({ length: width }, (_, x) => row[x] ?? ''))
}

function expectedSheets(html, options) {
  const sheets = tablesIn(parse(html)).flatMap((table, index) => {
    const rows = layOut(table, options).filter((row) => row.some(Boolean))
    if (rows.length === 0) return []
    const used = rows[0].map((_, x) => rows.some((row) => row[x]))
    const trim = (row) => row.slice(used.indexOf(true), used.lastIndexOf(true) + 1)
    return [[`Table_${index + 1}`, { headers: trim(used.map((_, x) => `Column_${x + 1}`)), rows: rows.map(trim) }]]
  })
  return Object.fromEntries(sheets)
}

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''))
const several = (part, maxLength) => fc.array(part, { maxLength }).map((texts) => texts.join(''))
const rarely = (...texts) => fc.oneof({ arbitrary: fc.constant(''), weight: 3 }, fc.constantFrom(...texts))

/** Either tag may be missing, or in upper case. */
const element = (names, attributes, content) =>
  fc
    .tuple(fc.constantFrom(...names), attributes, content, fc.nat(9), fc.boolean(), fc.boolean())
    .map(([name, given, inside, start, end, upper]) => {
      const startTag =
        start > 0 || name === 'td' || name === 'th' ? `<${upper ? name.toUpperCase() : name}${given}>` : ''
      return startTag + inside + (end ? `</${name}>` : '')
    })

const words = fc.oneof(
  fc.nat(999).map(String),
  fc.constantFrom(' ', '&amp;', '&nbsp;', 'é', '<br>', '<b>', '</b>', '<p>', '</p>', '<div>', '</div>', '</span>'),
  fc.constantFrom('<!-- <td> -->', '<script>"<tr>"</script>', '<template><td>t</template>'),
)
const cellAttributes = joined(
  rarely(' colspan=2', ' colspan="3"', " COLSPAN='2px'", ' colspan=0', ' colspan=9'),
  rarely(' rowspan=2', ' rowspan="3"', ' rowspan=0', ' rowspan=9'),
  rarely(' title="a>b"', ' nowrap', ' hidden'),
)
// Each closes the cell first, so that no text lands outside the cells.
const between = rarely('</td></th></td>', '<col>', '</td></th><form>', '</tbody>', '</tr></tr>', '<!-- c -->')

function tableOf(content) {
  const cell = element(['td', 'td', 'th'], cellAttributes, content)
  const row = joined(element(['tr'], rarely(' class=r', ' hidden'), several(cell, 4)), between)
  const group = element(['tbody', 'tbody', 'thead', 'tfoot'], fc.constant(''), several(row, 4))
  return several(group, 4).map((groups) => `<table>${groups}</table>`)
}

const flatTable = tableOf(several(words, 4))
const nestedTable = tableOf(fc.oneof({ arbitrary: several(words, 4), weight: 12 }, flatTable))
/** Long enough that rows have gone out before the width and the `thead` are known. */
const longTable = flatTable.map((html) => html.replace('<table>', `<table>${'<tr><td colspan=3>r'.repeat(210)}`))

test.each([
  ['tables with spans and omitted tags', flatTable, 500],
  ['nested tables', nestedTable, 100],
  ['long tables', longTable, 60],
])("%s agree with a grid laid out from parse5's tree", (_, tables, numRuns) => {
  const spanOptions = fc.record({ handleColspan: fc.boolean(), handleRowspan: fc.boolean() })
  const property = fc.property(tables, spanOptions, (table, options) => {
    // parse5 lets any section's end tag close a row, where the standard ignores a stray one.
    const html = `<!doctype html>${table.replace(/<\/t(body|head|foot)>/g, '</td></th></tr>$&')}`
    expect(plainSheets(htmlTableParser(html, { ...options, header: false }))).toEqual(expectedSheets(html, options))
  })
  fc.assert(property, { seed: 20_241, numRuns })
})
