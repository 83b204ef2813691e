import { extract } from 'sheetlift'
import { errorSheet, inferTemplate, matchColumns, previewImport, recordSheet, runImport } from 'sheetlift/importer'
import { toCsv, toJson, toXlsx } from 'sheetlift/writers'
import { describe, expect, it, vi } from 'vitest'
import * as browser from './browser'

const csv = (...lines) => Buffer.from(lines.join('\n'))
const templateOf = (...fields) => ({
  name: 'Test',
  fields: fields.map((field) => ({ type: 'string', ...(typeof field === 'string' ? { key: field } : field) })),
})
const sheetOf = (headers, ...rows) => ({ name: 'Data', headers, rowCount: rows.length, rows: () => rows })
const rowsOf = (state) => [...recordSheet(state).rows()]
const rule = (validator, config?) => ({ constraints: [{ type: 'external', validator, config }] })

async function cellsOf(field, values, options?) {
  const sheet = sheetOf(['v'], ...values.map((value) => [value]))
  const state = await runImport(sheet, templateOf({ key: 'v', ...field }), options)
  expect(JSON.parse(JSON.stringify(state))).toStrictEqual(state)
  return state.records.map(({ values }) => values.v)
}

const SIZES = { options: [{ value: 's', label: 'Small', alternativeNames: ['klein'] }, { value: 0 }] }

describe('casting', () => {
  it.each([
    ['number', '-4.5', -4.5],
    ['number', ' 1,200.50 ', 1200.5],
    ['number', '1,234,567', 1234567],
    ['number', '12,34,567.5', 1234567.5],
    ['number', '1.234', 1.234],
    ['number', '−.5', -0.5],
    ['number', '-0', 0],
    ['number', '1e-8', 1e-8],
    ['number', '9007199254740991', 9007199254740991],
    ['number', '0.30000000000000004', 0.30000000000000004],
    ['number', '1.500000000000000000', 1.5],
    ['number', '0,000', 0, { decimal: ',' }],
    ['number', '1,234', 1234, { decimal: '.' }],
    ['number', '1,234', 1.234, { decimal: ',' }],
    ['number', '1.200,50', 1200.5, { decimal: ',' }],
    ['number', '1\u00a0200,50', 1200.5, { decimal: ',' }],
    ['number', 1.234, 1.234, { decimal: ',' }],
    ['number', '12,5', 12.5],
    ['date', '03/04/25', '2025-04-03', { dateOrder: 'dmy' }],
    ['boolean', 'YES', true],
    ['boolean', 0, false],
    ['date', '2024-02-29', '2024-02-29'],
    ['date', '2025-03-04T23:30:00-08:00', '2025-03-04'],
    ['date', '03/04/2025', '2025-04-03', { dateOrder: 'dmy' }],
    ['date', '3.4.2025', '2025-03-04', { dateOrder: 'mdy' }],
    ['string', 1e-7, '0.0000001'],
    ['string', '  ', null],
    ['enum', 'KLEIN', 's'],
    ['enum', '0', 0],
    ['enum-list', 'small, 0,', ['s', 0]],
    ['string-list', 'a, b c', ['a', 'b c']],
    ['string-list', '["a, b", "c"]', ['a, b', 'c']],
    ['reference-list', ' , ', null],
  ])('%s: %j gives %j', async (type, given, value, options?) => {
    expect(await cellsOf({ type, config: SIZES }, [given], options)).toEqual([{ value, valid: true, messages: [] }])
  })

  it.each([
    ['number', '1,234', /decimal option/],
    ['number', '1.5', /decimal option/, { decimal: ',' }],
    ...['12kg', '0x10', 'Infinity', '-', '1,2,3', '1 2'].map((text) => ['number', text, /^Not a number\.$/]),
    ...['9007199254740993', '0.12345678901234567890', '1e400', '1e-400'].map((text) => ['number', text, /digits/]),
    ['boolean', 'constructor', /Not one of/],
    ['date', '2023-02-29', /no such date/],
    ['date', '2023-13-01', /no such date/],
    ['date', '03/04/2025', /dateOrder option/],
    ['date', '25/12/2025', /month first/, { dateOrder: 'mdy' }],
    ['enum', 'huge', /"huge" is not one of "Small"/],
    ['enum-list', 's, huge', /"huge"/],
  ])('%s: %j stays as written', async (type, value, message, options?) => {
    const source = type.startsWith('enum') ? 'invalid-option' : 'custom-logic'
    expect(await cellsOf({ type, config: SIZES }, [value], options)).toEqual([
      { value, valid: false, messages: [{ type: 'error', message: expect.stringMatching(message), source }] },
    ])
  })

  it('rounds on the decimal digits, and takes custom options', async () => {
    const cells = await cellsOf({ type: 'number', config: { decimalPlaces: 2 } }, ['1.005', '-2.675', '-0.001', '1e21'])
    expect(cells.map(({ value }) => value)).toEqual([1.01, -2.68, 0, 1e21])
    const custom = await cellsOf({ type: 'enum', config: { ...SIZES, allowCustom: true } }, ['Huge', 'small'])
    expect(custom.map(({ value }) => value)).toEqual(['Huge', 's'])
  })

  it('does not choose between options that share a name', async () => {
    const options = ['mW', 'MW'].map((value) => ({ value, label: 'Power' }))
    const cells = await cellsOf({ type: 'enum', config: { options } }, ['MW', 'mw', 'Power'])
    expect(cells.map(({ valid }) => valid)).toEqual([true, false, false])
  })

  it('trims, replaces and then fills in the default', async () => {
    const valuesOf = async (...given) => (await cellsOf(...given)).map(({ value }) => value)
    const field = { type: 'number', metadata: { default: '7' } }
    const clean = { v: { replace: { pattern: '^\\$|n/a', with: '' }, default: 0 } }
    expect(await valuesOf(field, [' $5', 'n/a', '$x'], { clean })).toEqual([5, 0, '$x'])
    expect(await valuesOf(field, [''])).toEqual([7])
    const untrimmed = { v: { trim: false, replace: { pattern: /A/i, with: 'b' } } }
    expect(await valuesOf({}, [' aa '], { clean: untrimmed })).toEqual([' ba '])
  })

  it("keeps a workbook's own numbers under a decimal comma", async () => {
    const workbook = toXlsx(sheetOf(['amount', 'zip'], [1.234, '00501'], ['2,5', 7], [1200, 1.5]))
    const state = await runImport(workbook, templateOf({ key: 'amount', type: 'number' }, 'zip'), { decimal: ',' })
    expect(rowsOf(state).flat()).toEqual([1.234, '00501', 2.5, '7', 1200, '1.5'])
  })
})

describe('constraints', () => {
  const unique = (config?) => ({ constraints: [{ type: 'unique', config }] })
  it.each([
    [{ type: 'number', constraints: [{ type: 'required' }] }, ['0'], [' ', null]],
    [{ type: 'boolean', constraints: [{ type: 'required' }] }, ['no'], ['']],
    [unique(), ['a', 'A', '', ''], ['b', 'b', 'b']],
    [unique({ caseSensitive: false, ignoreEmpty: false }), ['b'], ['a', 'A', '', '']],
    [{ type: 'number', ...unique() }, ['2'], ['1', '1.0']],
    [rule('pattern', { pattern: '^a', flags: 'gi' }), ['Ab', 'ab', ''], ['ba']],
    [{ type: 'number', ...rule('range', { min: 0, max: 5 }) }, ['0', '5'], ['-1', '5.1']],
    [{ type: 'date', ...rule('range', { min: '2020-01-01' }) }, ['2020-01-01'], ['2019-12-31']],
    [rule('length', { min: 2, max: 2 }), ['😀é'], ['a', 'abc']],
    [rule('email'), ["o'b+x@mail.example.com", 'å@bücher.de'], ['a@b', 'a b@c.de', 'a@b..de', 'a@b.de, c@d.de']],
    [{ type: 'string-list', ...rule('email') }, ['a@b.de, c@d.de'], ['a@b.de, c']],
    [rule('phone'), ['+1 (555) 010-9999', '555.0100'], ['555010', '1234567890123456', 'call 5550100']],
  ])('%j passes %j and fails %j', async (field, good, bad) => {
    const cells = await cellsOf(field, [...good, ...bad])
    expect(cells.map(({ valid }) => valid)).toEqual([...good.map(() => true), ...bad.map(() => false)])
  })

  it('takes a message and a level', async () => {
    const [cell] = await cellsOf({ constraints: [{ type: 'required', config: { level: 'warn', message: 'Hm' } }] }, [
      '',
    ])
    expect(cell).toEqual({
      value: null,
      valid: true,
      messages: [{ type: 'warn', message: 'Hm', source: 'required-constraint' }],
    })
  })

  it('marks a repeated combination, unless a required part is empty', async () => {
    const constraints = [{ type: 'unique', name: 'pair', fields: ['a', 'b'], requiredFields: ['b'] }]
    const sheet = sheetOf(['a', 'b'], ['x', 'y,z'], ['x,y', 'z'], ['x', 'y,z'], ['q', ''], ['q', ''])
    const { errors } = await runImport(sheet, { ...templateOf('a', 'b'), constraints })
    expect(errors.map(({ row, field }) => row + field)).toEqual(['1a', '1b', '3a', '3b'])
  })

  it("runs the caller's validators, and fails a value whose validator throws", async () => {
    const logger = { error: vi.fn() }
    const below = async (value, { max }, record) => {
      if (value === 13) throw new Error('unlucky')
      if (record.get('v') > max) return `${value} is over ${max}`
    }
    const field = { type: 'number', constraints: [{ type: 'stored', validator: 'below', config: { max: 5 } }] }
    const cells = await cellsOf(field, ['1', '', '9', '13'], { validators: { below }, logger })
    expect(cells.map(({ messages }) => messages[0]?.message)).toEqual([
      undefined,
      undefined,
      '9 is over 5',
      expect.stringContaining('"below" failed'),
    ])
    expect(logger.error.mock.calls).toEqual([[expect.stringContaining('row 4: unlucky')]])
  })
})

it.each([
  [templateOf('a', 'a'), {}, /"a": the key is repeated/],
  [templateOf({ key: 'a', type: 'money' }), {}, /type must be .* not "money"/],
  [templateOf({ key: 'a', ...rule('toString') }), {}, /validator "toString" is unknown/],
  [templateOf({ key: 'a', ...rule('pattern', { pattern: '(' }) }), {}, /pattern is bad/],
  [templateOf({ key: 'a', ...rule('range', { min: 2, max: 1 }) }), {}, /min is above max/],
  [{ ...templateOf('a'), constraints: [{ type: 'unique', fields: ['b'] }] }, {}, /no field "b"/],
  [templateOf('a'), { mapping: { b: 'B' } }, /names the field "b"/],
  [templateOf('a'), { clean: { a: { replace: { pattern: '(', with: '' } } } }, /clean is wrong for "a"/],
  [templateOf('a'), { dateOrder: 'ymd' }, /dateOrder must be/],
])('refuses %j with %j before it opens the file', async (template, options, message) => {
  await expect(runImport('no-such-file.csv', template, options)).rejects.toMatchObject({
    code: 'invalid_option',
    message: expect.stringMatching(message),
  })
})

describe('matching', () => {
  it.each([
    ['PRÉ-NOM', { key: 'first', alternativeNames: ['prenom'] }, 'sure'],
    ['Straße', { key: 'x', label: 'strasse' }, 'sure'],
    ['Adress', { key: 'address' }, 'match'],
    ['Name, last', { key: 'lastName' }, 'match'],
    ['Address 2', { key: 'address1' }, 'suggestion'],
    ['Mailing address', { key: 'billingAddress' }, 'suggestion'],
    ['Rate', { key: 'date' }, 'suggestion'],
    ['名前', { key: '住所' }, 'none'],
    ['total', { key: 'total', constraints: [{ type: 'computed' }] }, 'none'],
  ])('%s and %j: %s', (header, field, expected) => {
    const { matches, suggestions } = matchColumns([header], templateOf(field))
    const kind = matches[0]?.confidence === 1 ? 'sure' : matches[0] ? 'match' : suggestions[0] ? 'suggestion' : 'none'
    expect(kind).toBe(expected)
  })

  it('only suggests on a tie, and follows the threshold', () => {
    const tied = matchColumns(['E-mail', 'email', 'Emails'], templateOf('email'))
    expect([tied.mapping, tied.suggestions.map(({ column }) => column)]).toEqual([{ email: null }, ['E-mail', 'email']])
    const shared = templateOf('date', { key: 'created', alternativeNames: ['Date'] })
    expect(matchColumns(['Date'], shared).matches).toEqual([])
    const lax = { ...templateOf('phone'), mappingConfidenceThreshold: 0.5 }
    expect(matchColumns(['Phone (home)'], lax).mapping).toEqual({ phone: 'Phone (home)' })
  })

  it('takes a column, a join, a function or none', async () => {
    const mapping = {
      name: { fields: ['First', 'Last'] },
      base: (row) => row.Pair.match(/(\w+)-/)[1],
      mail: 'Contact',
      note: null,
    }
    const file = csv('First,Last,Pair,Contact,note', 'Ana,Alder,NOK-SEK,a@b.de,x', ',Birch,none,c@d.de,y')
    const template = templateOf('name', 'base', 'mail', 'note', 'contact')
    const state = await runImport(file, template, { mapping, logger: {} })
    expect(rowsOf(state)).toEqual([
      ['Ana Alder', 'NOK', 'a@b.de', null, null],
      ['Birch', null, 'c@d.de', null, null],
    ])
    expect(state).toMatchObject({ unmatchedColumns: ['note'], errors: [{ row: 2, field: 'base' }] })
    await expect(runImport(file, template, { mapping: { mail: 'Nope' } })).rejects.toThrow(/"Nope", but .* "First"/)
  })

  it('reports a missing field once, and fails each row', async () => {
    const state = await runImport(
      csv('a,b', '1,2', '3,4'),
      templateOf('a', { key: 'id', constraints: [{ type: 'required' }] }),
    )
    expect(state).toMatchObject({ missingFields: ['id'], counts: { total: 2, valid: 0, invalid: 2 } })
    expect(state.warnings.map(({ code }) => code)).toEqual(['missing_field', 'unmatched_columns'])
  })

  it('keeps additional columns, whatever they are called', async () => {
    const template = { ...templateOf('a'), allowAdditionalFields: true }
    const state = await runImport(csv('a,b,__proto__', '1,2,3'), template, { mapping: { a: 'b' } })
    expect(JSON.stringify(JSON.parse(toJson(recordSheet(state))))).toBe('[{"a":"2","a_2":"1","__proto__":"3"}]')
  })
})

describe('reading', () => {
  const report = csv('Sales', '', 'Name,Name,Qty', ...Array.from({ length: 30 }, (_, n) => `n${n},m,${n}`))

  it('previews raw rows by the numbers that the header option takes', async () => {
    const preview = await previewImport(report, templateOf('qty'))
    expect(preview).toMatchObject({ headerRow: 3, rowCount: 30, mapping: { qty: 'Qty' }, isGrid: true })
    expect([preview.rows.length, ...preview.rows.slice(0, 3).map(String)]).toEqual([
      20,
      'Sales,,',
      ',,',
      'Name,Name,Qty',
    ])
    expect(await previewImport(report, templateOf('qty'), { header: 4 })).toMatchObject({ headers: ['n0', 'm', '0'] })
    const records = await previewImport(csv('[{"a":1},{"b":2}]'), templateOf('a'))
    expect(records).toMatchObject({
      isGrid: false,
      headerRow: null,
      rows: [
        [1, ''],
        ['', 2],
      ],
    })
  })

  it("passes on the reader's warnings, and names what was left out", async () => {
    const onWarning = vi.fn()
    const page = csv('<table><tr><th>a<th>a<tr><td>2025-01-01 10:00<td>2</table><table><tr><th>b<tr><td>3</table>')
    const template = templateOf({ key: 'a', type: 'date' }, { key: 'a_2', type: 'reference' })
    const { warnings } = await runImport(page, template, { onWarning })
    expect(warnings.map(({ code }) => code)).toEqual([
      'repeated_header',
      'sheets_not_imported',
      'unchecked_reference',
      'time_left_out',
    ])
    expect(onWarning.mock.calls.flat()).toEqual(warnings)
    expect(rowsOf(await runImport(page, templateOf('b'), { sheet: 'Table_2' }))).toEqual([['3']])
  })

  it('refuses a file with no data rows, and stops on a signal', async () => {
    await expect(runImport(csv('a,b'), templateOf('a'))).rejects.toMatchObject({ code: 'no_records' })
    await expect(runImport(report, templateOf('a'), { signal: AbortSignal.abort() })).rejects.toThrow(/abort/)
  })

  it('gives the same from bytes, a capture, and text or a File in a browser', async () => {
    const template = templateOf({ key: 'qty', type: 'number' })
    const { records } = await runImport(report, template)
    expect((await runImport(await extract(report), template)).records).toEqual(records)
    expect((await browser.runImport(String(report), template)).records).toEqual(records)
    expect(await browser.runImport(new File([report], 'r.csv'), template)).toMatchObject({ records, fileName: 'r.csv' })
  })
})

it('hands its errors to a writer', async () => {
  const state = await runImport(csv('n,m', '1,a', 'x,b'), templateOf({ key: 'n', type: 'number' }))
  expect(toCsv(state.errors).trim().split(/\r?\n/)).toEqual(['row,field,value,message', '2,n,x,Not a number.'])
  expect(toCsv(errorSheet(state))).toBe(toCsv(state.errors))
})

it('drafts a template that its own file passes', async () => {
  const row = (n) =>
    `${n},${n}.5,00${n},2025-01-1${n},2025-01-01T10:0${n},${n % 2 ? 'yes' : 'no'},${n % 2 ? 'S' : 'L'},${n || ''}`
  const file = csv('Fee %,Fee $,Zip,Day,At,Paid,Size,Größe', ...Array.from({ length: 10 }, (_, n) => row(n)))
  const template = inferTemplate((await extract(file)).Sheet1)
  expect(template.fields.map(({ key, type, constraints }) => `${key}:${type}${constraints ? '!' : ''}`).join(' ')).toBe(
    'fee:number! fee_2:number! zip:string! day:date! at:string! paid:boolean! size:enum! grosse:number',
  )
  expect(await runImport(file, template)).toMatchObject({ isValid: true, warnings: [] })
})
