import { closeSync, openSync, readSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { constants, deflateRawSync } from 'node:zlib'
import { Zip, ZipPassThrough, zipSync } from 'fflate'
import { escaped, KEYS, order } from './orders.js'

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006'
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
const SHEET = 'xl/worksheets/sheet1.xml'
const STRINGS = 'xl/sharedStrings.xml'

const relationship = (type, target) => `<Relationship Id="${type}" Type="${OFFICE}/${type}" Target="${target}"/>`
const relationships = (list) => `<Relationships xmlns="${PACKAGE}/relationships">${list}</Relationships>`
const contentType = (part, type) =>
  `<Override PartName="/${part}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`

const SMALL_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types">${contentType('xl/workbook.xml', 'sheet.main')}${contentType(SHEET, 'worksheet')}${contentType(STRINGS, 'sharedStrings')}${contentType('xl/styles.xml', 'styles')}</Types>`,
  '_rels/.rels': relationships(relationship('officeDocument', 'xl/workbook.xml')),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${OFFICE}"><sheets><sheet name="Orders" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': relationships(relationship('worksheet', 'worksheets/sheet1.xml')),
  'xl/styles.xml': `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" formatCode="yyyy-mm-dd"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`,
}

/** Deflates with zlib, which is much faster than fflate at this size. */
class Deflated extends ZipPassThrough {
  compression = 8
  process(chunk, final) {
    this.ondata(
      null,
      deflateRawSync(chunk, { finishFlush: final ? constants.Z_FINISH : constants.Z_SYNC_FLUSH }),
      final,
    )
  }
}

/** The orders as Excel saves them: shared strings, and styled numbers for the date and the postal code. */
export function ordersWorkbook(bench, rows) {
  const strings = new Map()
  const shared = (text) => {
    if (!strings.has(text)) strings.set(text, strings.size)
    return ` t="s"><v>${strings.get(text)}`
  }
  const cell = (text, key) => {
    if (key === 'zip') return ` s="1"><v>${Number(text)}`
    if (key === 'date') return ` s="2"><v>${Date.parse(text) / 86_400_000 + 25_569}`
    return key === 'id' || key === 'amount' ? `><v>${Number(text)}` : shared(text)
  }
  const row = (number, cells) =>
    `<row r="${number}">${cells.map((rest, index) => `<c r="${'ABCDEFGHIJ'[index]}${number}"${rest}</v></c>`).join('')}</row>`
  const shape = {
    extension: 'xml',
    record: order,
    head: `<worksheet ${MAIN}><dimension ref="A1:J${rows + 1}"/><sheetData>${row(1, KEYS.map(shared))}`,
    text: (record, number) =>
      row(
        number + 1,
        KEYS.map((key) => cell(record[key], key)),
      ),
    tail: '</sheetData></worksheet>',
    row: (record) => ({ ...record, id: String(Number(record.id)), amount: String(Number(record.amount)) }),
  }
  const sheet = bench.file(shape, rows)

  const path = bench.path('xlsx')
  const output = openSync(path, 'w')
  const zip = new Zip((_, bytes) => writeFileSync(output, bytes))
  const add = (name, chunks) => {
    const part = new Deflated(name)
    zip.add(part)
    for (const chunk of chunks) part.push(Buffer.from(chunk))
    part.push(Buffer.alloc(0), true)
  }
  for (const [name, text] of Object.entries(SMALL_PARTS)) add(name, [text])
  add(SHEET, chunksOf(sheet.path))
  add(STRINGS, [
    `<sst ${MAIN}>`,
    [...strings.keys()].map((text) => `<si><t>${escaped(text)}</t></si>`).join(''),
    '</sst>',
  ])
  zip.end()
  closeSync(output)
  sheet.remove()
  return { ...sheet, path, bytes: statSync(path).size, remove: () => rmSync(path) }
}

function* chunksOf(path) {
  const input = openSync(path)
  const buffer = Buffer.alloc(1 << 22)
  for (let length = readSync(input, buffer); length > 0; length = readSync(input, buffer))
    yield buffer.subarray(0, length)
  closeSync(input)
}

const zipped = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, Buffer.from(text)])), { level: 1 })

export function hostileWorkbooks(size) {
  const many = (text, count) => text.repeat(Math.ceil(count * size))
  const xlsx = (rows, after = '', strings = '') =>
    zipped({
      ...SMALL_PARTS,
      [STRINGS]: `<sst>${strings}</sst>`,
      [SHEET]: `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`,
    })
  const ods = (row, cell) =>
    zipped({
      'content.xml': `<spreadsheet><table><table-row ${row}><table-cell ${cell}><p>x</p></table-cell></table-row></table></spreadsheet>`,
    })
  const one = '<row><c><v>1</v></c></row>'
  return {
    'Zip bomb': () => xlsx(many('<row/>', 45_000_000)),
    'One long shared string, used often': () =>
      xlsx(many('<row><c t="s"><v>0</v></c></row>', 100_000), '', `<si><t>${'x'.repeat(1_000_000)}</t></si>`),
    'Cells in the last column': () => xlsx(many('<row><c r="XFD1"><v>1</v></c></row>', 100_000)),
    'Flood of merged ranges': () =>
      xlsx(many(one, 10_000), `<mergeCells>${many('<mergeCell ref="A1:XFD1048576"/>', 100_000)}</mergeCells>`),
    'A cell repeated a billion times': () => ods('', 'number-columns-repeated="1000000000"'),
    'A row repeated a billion times': () => ods('number-rows-repeated="1000000000"', ''),
  }
}
