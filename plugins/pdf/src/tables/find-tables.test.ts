import { pdfOf, tablePage } from '@sheetlift/shared/pdf'
import { describe, expect, it } from 'vitest'
import { pdfParser } from '../parser'

/** Each sheet as lines of cells parted by `|`, its header first. */
async function read(pages, options = {}) {
  const sheets = Object.values(await pdfParser(pdfOf(pages), options))
  return sheets.map(({ headers, data }) => [
    headers.join('|'),
    ...data.map((row) => headers.map((name) => row[name]?.value ?? '').join('|')),
  ])
}

/** Lines of cells parted by `|`, set at `xs`, 14 points apart. */
const set = (lines, xs, top = 60) =>
  lines.flatMap((line, row) =>
    line.split('|').flatMap((text, column) => (text ? [[text, xs[column], top + 14 * row]] : [])),
  )
const ruled = (lines, options = {}) =>
  tablePage(
    lines.map((line) => line.split('|')),
    options,
  )

const STOCK = ['Part|Bin|Count', 'Bolt|A1|120', 'Nut|B2|75', 'Washer|C3|9']
const PROSE = Array.from({ length: 8 }, () => 'and so the stock was counted once more by hand')
const STATEMENT = [50, 130, 330, 380, 450]
const HEADER = 'Date|Description|Debit|Credit|Balance'
const MARCH = [
  '01/03/2024|Rent|500.00||1,500.00',
  '02/03/2024|Salary||900.00|2,400.00',
  '03/03/2024|Books|30.00||2,370.00',
]
const APRIL = [
  '01/04/2024|Rent|500.00||1,870.00',
  '02/04/2024|Refund||10.00|1,880.00',
  '03/04/2024|Fuel|80.00||1,800.00',
]

describe('a ruled table', () => {
  const box = [
    [50, 60, 350, 60],
    [50, 124, 350, 124],
    [50, 60, 50, 124],
    [350, 60, 350, 124],
  ]
  const grouped = {
    texts: [
      ['Depot', 54, 80],
      ['Count', 235, 72],
      ...set(['|In|Out'], [54, 154, 254], 88),
      ['North', 54, 112],
      ...set(['|1|2', '|3|4'], [54, 154, 254], 105),
    ],
    lines: [
      ...box,
      [150, 60, 150, 124],
      [250, 76, 250, 124],
      [150, 76, 350, 76],
      [50, 92, 350, 92],
      [150, 108, 350, 108],
    ],
  }

  it('fills the slots that a cell spans', async () => {
    const [[header, ...rows]] = await read([grouped])
    expect(header).toMatch(/^Depot\|Count.+In\|Count.+Out$/)
    expect(rows).toEqual(['North|1|2', 'North|3|4'])
  })

  it('leaves them blank on request', async () => {
    const [[, ...rows]] = await read([grouped], { header: false, handleColspan: false, handleRowspan: false })
    expect(rows).toEqual(['Depot|Count|', '|In|Out', 'North|1|2', '|3|4'])
  })

  it('has its rows parted where only its columns are ruled', async () => {
    const lines = [...box, [50, 76, 350, 76], [150, 60, 150, 124], [250, 60, 250, 124]]
    expect(await read([{ texts: ruled(STOCK).texts, lines }])).toEqual([STOCK])
  })

  it('may be drawn with fills alone, and wrap its cells', async () => {
    const fills = [0, 1, 2].flatMap((row) =>
      [0, 1].map((column) => `0.${7 + ((row + column) % 2)} g ${50 + 100 * column} ${702 - 30 * row} 100 30 re f`),
    )
    const texts = set(['Term|Meaning', '', 'Bin|Open', '|Steel box', '', 'Bay|Shelf'], [54, 154], 74)
    expect(await read([{ texts, content: fills.join('\n') }])).toEqual([
      ['Term|Meaning', 'Bin|Open Steel box', 'Bay|Shelf'],
    ])
  })

  it.each([90, 180, 270])('is read on a page turned by %i degrees', async (rotate) => {
    expect(await read([{ ...ruled(STOCK), rotate }])).toEqual([STOCK])
  })
})

describe('a table without rules', () => {
  it('joins a wrapped description, and keeps empty cells empty', async () => {
    const texts = set([HEADER, MARCH[0], '|Flat 2, Mill Lane', ...MARCH.slice(1), '|Order 77'], STATEMENT)
    expect(await read([{ texts }])).toEqual([
      [
        HEADER,
        '01/03/2024|Rent Flat 2, Mill Lane|500.00||1,500.00',
        MARCH[1],
        '03/03/2024|Books Order 77|30.00||2,370.00',
      ],
    ])
  })

  it('keeps a column that only the header names, and a name on two lines', async () => {
    const texts = set(['||||Closing', HEADER, MARCH[0], MARCH[2]], STATEMENT)
    expect(await read([{ texts }])).toEqual([['Date|Description|Debit|Credit|Closing Balance', MARCH[0], MARCH[2]]])
  })

  it('drops dot leaders, and joins a currency sign to its amount', async () => {
    const texts = set(
      ['Item||Cost', 'Rent ..............|$|500', 'Fuel . . . . . . . .||80', 'Books||30'],
      [50, 200, 240],
    )
    expect(await read([{ texts }])).toEqual([['Item|Cost', 'Rent|$500', 'Fuel|80', 'Books|30']])
  })

  it("does not make a footnote's number a digit of the figure", async () => {
    const content = 'BT /F1 10 Tf 250 676 Td (40) Tj /F1 6 Tf 4 Ts (1) Tj ET'
    const texts = set([...STOCK, 'Pin|D4'], [50, 150, 250])
    expect(await read([{ texts, content }])).toEqual([[...STOCK, 'Pin|D4|40¹']])
  })

  it('reads text that is printed twice for weight once', async () => {
    const texts = [...set(STOCK, [50, 150, 250]), ...set(STOCK.slice(0, 1), [50.3, 150.3, 250.3])]
    expect(await read([{ texts }])).toEqual([STOCK])
  })

  it('takes nothing from a column of prose beside it', async () => {
    expect(await read([{ texts: [...set(PROSE, [50]), ...set(STOCK, [320, 400, 480], 88)] }])).toEqual([STOCK])
  })

  it('ends where another starts', async () => {
    const other = ['Tool|Bay|Weight', 'Saw|E5|2.5', 'Drill|F6|3.5']
    expect(await read([{ texts: set([...STOCK, '', ...other], [50, 150, 250]) }])).toEqual([STOCK, other])
  })
})

describe('a table over pages', () => {
  const first = { texts: set([HEADER, ...MARCH], STATEMENT, 700) }

  it.each([
    ['under a repeated header', [HEADER, ...APRIL], APRIL],
    ['with no header', APRIL, APRIL],
    ['with one record, and so fewer columns', APRIL.slice(0, 1), APRIL.slice(0, 1)],
  ])('is one sheet %s', async (_, lines, added) => {
    expect(await read([first, { texts: set(lines, STATEMENT) }])).toEqual([[HEADER, ...MARCH, ...added]])
  })

  it('mends a record that the page break splits', async () => {
    const [rows] = await read([first, { texts: set([HEADER, '|and maps', ...APRIL], STATEMENT) }])
    expect(rows.slice(3)).toEqual(['03/03/2024|Books and maps|30.00||2,370.00', ...APRIL])
  })

  it('is two sheets under two titles', async () => {
    const titled = (title) => ({ ...ruled(STOCK), texts: [[title, 50, 50], ...ruled(STOCK).texts] })
    const sheets = await pdfParser(pdfOf([titled('Table 1. North'), titled('Table 2. South')]))
    expect(Object.values(sheets).map(({ metadata }) => metadata.caption)).toEqual(['Table 1. North', 'Table 2. South'])
  })
})

it.each([
  [
    'prose in two columns',
    {
      texts: set(
        PROSE.map((line) => `${line}|${line}`),
        [50, 320],
      ),
    },
  ],
  ['a numbered list', { texts: set(['1.|Open the box', '2.|Count the parts', '3.|Close it', '4.|Sign'], [50, 80]) }],
  [
    'a table of contents',
    { texts: set(['Preface ........|3', 'Stock ........|8', 'Orders ........|15', 'Index ........|40'], [50, 300]) },
  ],
  ['two addresses', { texts: set(['Ann Lee|Bo Park', 'Mill Lane|Quay Road', 'Leeds|Hull'], [50, 300]) }],
  [
    'a chart',
    { texts: set(['40||80', '30|17|60', '20||40', '10||20', '0||0'], [50, 150, 300]), lines: [[70, 115, 290, 58]] },
  ],
])('makes no sheet of %s', async (_, page) => {
  expect(await read([ruled(STOCK), page])).toEqual([STOCK])
})
