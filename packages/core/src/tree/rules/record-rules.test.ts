import { describe, expect, it } from 'vitest'
import { readRecords } from '../../../../../shared/testing/tree'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1))
const xml = (count, make) => times(count, make).join('')
const lines = ({ header, rows }) => [header, ...rows]
const names = ({ sheets }) => sheets.map(({ name }) => name)

describe('inner rows', () => {
  const shelves = (count) =>
    `<store>${xml(2, (n) => `<shelf code="S${n}">${xml(count, (k) => `<box><sku>${n}-${k}</sku><qty>${k}</qty></box>`)}</shelf>`)}<shelf code="S3"/></store>`

  it('are the items of a list that holds nearly everything, and a parent with none keeps a row', () => {
    const { header, rows, codes } = readRecords(shelves(20))
    expect([header, rows.length, rows[20], rows[40]]).toEqual(['sku|qty|shelf#code', 41, '2-1|1|S2', '||S3'])
    expect(codes).toEqual(['inner_rows'])
  })

  it('are made of items with one field, and of wide parents within the limit, when nested asks', () => {
    const own = Object.fromEntries(times(20, (k) => [`f${k}`, k]))
    const orders = times(2, () => ({ ...own, lines: times(10, (n) => ({ n })) }))
    expect(readRecords(orders, { nested: 'rows', maxAddedCells: 100 }).rows).toHaveLength(20)
  })

  it('are not made of a few repeats, unless nested asks', () => {
    expect(readRecords(shelves(2)).rows).toHaveLength(3)
    expect(readRecords(shelves(2), { nested: 'rows' }).rows).toHaveLength(5)
    expect(readRecords(shelves(20), { nested: 'columns' }).rows).toHaveLength(3)
  })
})

describe('a child sheet', () => {
  const own = Object.fromEntries(times(8, (k) => [`note${k}`, 'n']))
  const orders = (id, count = 10) =>
    times(2, (n) => ({ id: id(n), ...own, lines: times(count, (k) => ({ sku: `P${k}`, qty: k })) }))

  it('stands beside the parent as it was, and carries its id', () => {
    const data = orders((n) => `A${n}`)
    const result = readRecords(data)
    expect(names(result)).toEqual(['Sheet1', 'lines'])
    expect(lines(result)).toEqual(lines(readRecords(data, { tidy: false })))
    expect(result.sheets[1].rows[10]).toMatch(/^P1\|1\|A2/)
  })

  it('is joined by a row number where ids repeat', () => {
    const [parent, child] = readRecords(orders(() => 'A')).sheets
    expect([parent.header, parent.rows[1], child.rows[10]].map((row) => row.split('|').at(-1))).toEqual([
      'row_number',
      '2',
      '2',
    ])
  })

  it('is made for a short list only under nested, which takes it out of the parent', () => {
    const data = orders((n) => n, 1)
    expect(names(readRecords(data))).toEqual(['Sheet1'])
    const { header, sheets } = readRecords(data, { nested: 'sheets' })
    expect([header.includes('sku'), sheets[1].rows.length]).toEqual([false, 2])
  })
})

describe('values around the records', () => {
  const rates = '<rate><of>USD</of><is>1.1</is></rate><rate><of>GBP</of><is>0.9</is></rate>'

  it('stand on each row when they say what it belongs to', () => {
    const result = readRecords(`<rates day="2024-05-02" version="3">${rates}</rates>`)
    expect(lines(result)).toEqual(['of|is|rates#day', 'USD|1.1|2024-05-02', 'GBP|0.9|2024-05-02'])
  })

  it('stand on the rows of each list in an object', () => {
    const list = times(2, (n) => ({ n, net: 4 }))
    const { sheets } = readRecords({ invoiceNo: 'R7', fees: list, costs: list })
    expect(sheets.map(({ rows }) => rows[0])).toEqual(['1|4|R7', '1|4|R7'])
  })

  it('stay in the metadata when they describe the export', () => {
    const { header, metadata } = readRecords(`<rates generator="x" made="2024-05-02T10:30">${rates}</rates>`)
    expect([header, Object.keys(metadata.values).length]).toEqual(['of|is', 2])
  })
})

describe('names and values', () => {
  const parts = (label) =>
    `<parts><part><p ${label}="size">4</p><p ${label}="hue">red</p></part><part><p ${label}="hue">blue</p><p ${label}="size">6</p></part></parts>`

  it('become columns', () => {
    expect(lines(readRecords(parts('name')))).toEqual(['size|hue', '4|red', '6|blue'])
  })

  it.each(['type', 'lang'])('are never told by %s', (label) => {
    expect(lines(readRecords(parts(label)))).toEqual(lines(readRecords(parts(label), { tidy: false })))
  })

  it('keep the attributes that describe a text', () => {
    const row = (n) => `<row><td field="net" shown="y">${n}</td><td field="tax" shown="n">0</td></row>`
    expect(lines(readRecords(`<rows>${xml(2, row)}</rows>`))[0]).toBe('net|net#shown|tax|tax#shown')
  })

  it('may take turns', () => {
    const dict = (n) => `<dict><key>Title</key><string>T${n}</string><key>Live</key><true/></dict>`
    expect(lines(readRecords(`<array>${xml(3, dict)}</array>`)).slice(0, 2)).toEqual(['Title|Live', 'T1|true'])
  })
})

it('names positional cells by an earlier list of as many names', () => {
  const columns = '<columns><column>Part</column><column>Count</column></columns>'
  const rows = xml(3, (n) => `<row><cell>P${n}</cell><cell>${n}</cell></row>`)
  expect(lines(readRecords(`<report>${columns}<rows>${rows}</rows></report>`)).slice(0, 2)).toEqual([
    'Part|Count',
    'P1|1',
  ])
})

it('gives a lone element with many fields its sheet', () => {
  const codes = xml(9, (n) => `<unit><no>${n}</no><text>u</text></unit>`)
  const result = readRecords(`<dump>${codes}<asset>${xml(12, (n) => `<f${n}>${n}</f${n}>`)}</asset></dump>`)
  expect([names(result), result.sheets[1].rows.length]).toEqual([['Sheet1', 'asset'], 1])
})

it('joins records of one name and shape from several depths', () => {
  const task = (n) => `<task><no>${n}</no><text>t</text></task>`
  const result = readRecords(`<plan>${xml(3, task)}<later>${task(4)}${task(5)}</later></plan>`)
  expect([names(result), result.rows.map((row) => row[0])]).toEqual([['Sheet1'], ['1', '2', '3', '4', '5']])
})

it('joins many differently named siblings of one shape', () => {
  const days = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'].map(
    (day) => `<${day}><from>8</from><to>17</to></${day}>`,
  )
  expect(lines(readRecords(`<hours>${days.join('')}</hours>`)).slice(0, 2)).toEqual(['name|from|to', 'mon|8|17'])
})

it('reads equally long lists as the columns of a table', () => {
  expect(lines(readRecords({ day: [1, 2, 3], rain: [0, 4, 2] }))).toEqual(['day|rain', '1|0', '2|4', '3|2'])
})

it('reads objects with the keys 0, 1, 2 as such lists', () => {
  const table = { day: { 0: 1, 1: 2, 2: 3 }, rain: { 0: 0, 1: 4, 2: 2 } }
  expect(lines(readRecords(table))).toEqual(['day|rain', '1|0', '2|4', '3|2'])
})

it('keeps nested lists of numbers in one cell', () => {
  const plots = times(2, (id) => ({
    id,
    edge: [
      [0, id],
      [2.5, 3],
    ],
  }))
  expect(lines(readRecords(plots))).toEqual(['id|edge', '1|[[0,1],[2.5,3]]', '2|[[0,2],[2.5,3]]'])
})
