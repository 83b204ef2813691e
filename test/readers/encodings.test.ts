import iconv from 'iconv-lite'
import { htmlTableParser, xmlParser } from 'sheetlift'
import { describe, expect, test } from 'vitest'

const readers = {
  html: {
    write: (text, label) =>
      `${label ? `<meta charset="${label}">` : ''}<table><tr><th>a<th>b<tr><td>${text}<td>1</table>`,
    parse: htmlTableParser,
  },
  xml: {
    write: (text, label) =>
      `${label ? `<?xml version="1.0" encoding="${label}"?>` : ''}<rows><row><a>${text}</a><b>1</b></row></rows>`,
    parse: xmlParser,
  },
}

describe.each(Object.entries(readers))('%s', (_, { write, parse }) => {
  function read(bytes, options) {
    const warnings = []
    const [sheet] = Object.values(parse(bytes, { ...options, onWarning: (warning) => warnings.push(warning) }))
    return { text: sheet.data[0].a.value, codes: warnings.map(({ code }) => code), warnings }
  }

  test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('%s, with or without a mark', (encoding) => {
    for (const addBOM of [true, false]) {
      expect(read(iconv.encode(write('Zoë 日本 😀'), encoding, { addBOM }))).toMatchObject({
        text: 'Zoë 日本 😀',
        codes: [],
      })
    }
  })

  test.each([
    ['windows-1252', 'Café Müller, 5 €'],
    ['windows-1250', 'Zażółć gęślą jaźń'],
    ['windows-1251', 'Иванов Пётр Сергеевич'],
    ['koi8-r', 'Иванов Петр Сергеевич'],
    ['windows-1253', 'Καλημέρα σας, Αθήνα'],
    ['shift_jis', '山田太郎 東京都の会社'],
    ['gb18030', '交易时间 商品名称 金额'],
    ['euc-kr', '이름 주소 전화번호'],
  ])('undeclared %s is guessed, and the warning names it', (encoding, text) => {
    const result = read(iconv.encode(write(text), encoding))
    expect(result).toMatchObject({ text, codes: ['encoding_guessed'] })
    expect(result.warnings[0].message).toContain(encoding)
  })

  test('a declaration is followed, with the labels that browsers use', () => {
    expect(read(iconv.encode(write('5 €', 'iso-8859-1'), 'windows-1252'))).toMatchObject({ text: '5 €', codes: [] })
  })

  test('valid UTF-8 beats a declaration', () => {
    expect(read(Buffer.from(write('é', 'windows-1252')))).toMatchObject({
      text: 'é',
      codes: ['encoding_declaration_ignored'],
    })
  })

  test('a declaration that the bytes contradict is skipped', () => {
    expect(read(iconv.encode(write('Café', 'utf-8'), 'windows-1252'))).toMatchObject({
      text: 'Café',
      codes: ['encoding_declaration_ignored', 'encoding_guessed'],
    })
  })

  test('a legacy byte counts however late it comes', () => {
    const text = `${'x'.repeat(700_000)} Café`
    expect(read(iconv.encode(write(text), 'windows-1252')).text === text).toBe(true)
  })

  test('a stray legacy byte does not garble the UTF-8 around it', () => {
    const [before, after] = write('Zoë Åse Søren José Caf@').split('@')
    const bytes = Buffer.concat([Buffer.from(before), Buffer.from([0xe9]), Buffer.from(after)])
    expect(read(bytes)).toMatchObject({ text: 'Zoë Åse Søren José Café', codes: ['encoding_guessed'] })
  })

  test('the encoding option overrides a declaration, and never yields U+FFFD', () => {
    const bytes = iconv.encode(write('Да', 'windows-1252'), 'koi8-r')
    expect(read(bytes, { encoding: 'koi8-r' })).toMatchObject({ text: 'Да', codes: [] })
    expect(() => read(bytes, { encoding: 'utf-8' })).toThrow(expect.objectContaining({ code: 'invalid_encoding' }))
    expect(() => read(bytes, { encoding: 'klingon' })).toThrow(/option encoding/)
  })
})
