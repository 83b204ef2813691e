import { Extractor, extract, JSONExtractor, XMLExtractor, xmlParser } from 'sheetlift'
import { describe, expect, it } from 'vitest'
import { extracted } from '../delivery/harness'

const HEADER = 'OFXHEADER:100\r\nDATA:OFXSGML\r\nENCODING:USASCII\r\nCHARSET:1252\r\n\r\n'
const statement = (...entries) =>
  `<OFX><BANKTRANLIST>${entries.map((fields) => `<STMTTRN>${fields}</STMTTRN>`).join('')}</BANKTRANLIST></OFX>`
const BODY = statement('<MEMO><NAME>A&B < 5<TRNAMT>-4.50', '<MEMO></MEMO><NAME>Tea &amp; cake</NAME><TRNAMT>')
const ROWS = [
  { MEMO: '', NAME: 'A&B < 5', TRNAMT: '-4.50' },
  { MEMO: '', NAME: 'Tea & cake', TRNAMT: '' },
]
const rowsOf = ({ Sheet1 }) =>
  Sheet1.data.map((row) => Object.fromEntries(Object.keys(row).map((key) => [key, row[key].value])))

describe('OFX', () => {
  it.each([
    ['on one line', HEADER.replaceAll('\r\n', '') + BODY],
    ['with a tag on each line', HEADER + BODY.replace(/<(?=[A-Z/])/g, '\r\n  <')],
    ['with no header', BODY],
    ['under the header of version 2', `<?xml version="1.0"?><?OFX OFXHEADER="200"?>${BODY}`],
  ])('reads open, closed and empty fields %s, whatever the name', async (_, text) => {
    expect(rowsOf(xmlParser(text))).toEqual(ROWS)
    for (const fileName of ['a.qfx', 'a.txt', 'a.xls', undefined]) {
      expect(rowsOf(await extract(Buffer.from(text), { fileName }))).toEqual(ROWS)
    }
  })

  it('reads tags that straddle chunks', () => {
    const names = Array.from({ length: 9000 }, (_, index) => `Shop ${index}`)
    const rows = rowsOf(xmlParser(HEADER + statement(...names.map((name) => `<MEMO><NAME>${name}`))))
    expect(rows).toEqual(names.map((NAME) => ({ MEMO: '', NAME })))
  })

  it('lets a misnamed end tag end its field, and warns', () => {
    const codes = []
    const text = statement('<A>1<B>2', '<A>3</A><B>4</A>')
    expect(rowsOf(xmlParser(text, { onWarning: ({ code }) => codes.push(code) }))[1]).toEqual({ A: '3', B: '4' })
    expect(codes).toEqual(['wrong_end_tag'])
  })

  it('obeys CHARSET', () => {
    const text = HEADER.replace('1252', '1251') + statement('<NAME>\xdf<ID>1', '<NAME>b<ID>2')
    expect(rowsOf(xmlParser(Buffer.from(text, 'latin1')))[0].NAME).toBe('Я')
  })

  it('refuses a file that is cut short, and open fields under another root', () => {
    const failsWith = (code) => expect.objectContaining({ code })
    expect(() => xmlParser(HEADER + BODY.slice(0, -40))).toThrow(failsWith('truncated'))
    expect(() => xmlParser('<OFXS><a>1<b>2</OFXS>')).toThrow(failsWith('malformed'))
  })
})

describe('extensions', () => {
  const lines = () => ({ Lines: { headers: ['a'], data: [{ a: { value: 1 } }, { a: { value: 2 } }] } })

  it.each([
    ['bank.OFX', BODY, XMLExtractor({ extensions: ['ofx'] }), [2]],
    ['bank.qfx', BODY, XMLExtractor({ extensions: ['ofx', '.QFX'] }), [2]],
    ['bank.xml', BODY, XMLExtractor({ extensions: ['ofx'] }), [2]],
    ['bank.xofx', BODY, XMLExtractor({ extensions: ['ofx'] }), []],
    ['bank.ofx', BODY, XMLExtractor(), []],
    ['map.geojson', '[{"a":1},{"a":2}]', JSONExtractor({ extensions: ['geojson'] }), [2]],
    ['run.out', 'text', Extractor('.log', 'log', lines, { extensions: ['out'] }), [2]],
  ])('decides whether a listener takes %s', async (name, content, plugin, rowCounts) => {
    const host = await extracted({ name, content }, {}, plugin)
    expect(host.workbooks.map(({ sheets }) => host.rows(sheets[0].id).length)).toEqual(rowCounts)
  })

  it.each([['ofx'], [['']], [['*.ofx']], [['ofx,qfx']]])('refuses %j', (extensions) => {
    expect(() => XMLExtractor({ extensions })).toThrow(/extensions/)
  })
})
