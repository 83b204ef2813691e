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

  it.each([0, 90, 180, 270])('has no rows in a cell that is shaded line by line, at %i degrees', async (rotate) => {
    const content = [0, 1, 2]
      .flatMap((column) => [732, 720].map((y) => `0.8 g ${50 + 100 * column} ${y} 100 12 re f`))
      .join('\n')
    const texts = [
      ...set(['Part|Bin|Count'], [54, 154, 254], 57),
      ...set(['name|code|now'], [54, 154, 254], 69),
      ...set(STOCK.slice(1), [54, 154, 254], 88),
    ]
    const frame = [
      ...[48, 72, 92, 106, 120].map((y) => [50, y, 350, y]),
      ...[50, 150, 250, 350].map((x) => [x, 48, x, 120]),
    ]
    expect(await read([{ texts, lines: frame, content, rotate }])).toEqual([
      ['Part name|Bin code|Count now', ...STOCK.slice(1)],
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

  it('may be nearly empty above a full last row', async () => {
    const rota = [
      'Name|Mon|Tue|Wed|Thu|Fri',
      ...['Ann', 'Bo', 'Cy', 'Di'].map((name) => `${name}|8||||`),
      'Ed|off|off|off|off|off',
    ]
    expect(await read([{ texts: set(rota, [50, 100, 150, 200, 250, 300]) }])).toEqual([rota])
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

describe('a statement or an invoice', () => {
  const level = (left, right, ys) => ys.map((y) => [left, y, right, y])
  const FIVE = [...MARCH, ...APRIL.slice(0, 2)]

  it('takes nothing from a side panel', async () => {
    const xs = STATEMENT.map((x) => x + 100)
    const panel = [
      ['Spending', 30, 67],
      ['60%', 30, 81],
      ['40%', 80, 95],
      ['Offers', 30, 109],
      ['Call us', 30, 123],
    ]
    const lines = [...level(148, 600, [64, 78, 92, 106, 120, 134]), [30, 70, 100, 110]]
    expect(await read([{ texts: [...set([HEADER, ...FIVE], xs), ...panel], lines }])).toEqual([[HEADER, ...FIVE]])
  })

  it('keeps the items after a description that runs on under the amounts', async () => {
    const long = 'Visits on the first, eighth, fifteenth and last day of the month'
    const texts = set(
      ['Pos|Service|Price|Sum', '1|Care|26.00|260.00', ...Array(3).fill(`|${long}`), '2|Travel|12.00|120.00'],
      [50, 90, 250, 330],
    )
    expect(await read([{ texts }])).toEqual([
      ['Pos|Service|Price|Sum', `1|Care ${long} ${long} ${long}|26.00|260.00`, '2|Travel|12.00|120.00'],
    ])
  })

  it('is one table where the first line of a tall record looks like a header', async () => {
    const xs = [50, 190, 300, 400, 480]
    const texts = [1, 2, 3, 4].flatMap((item) => {
      const lines =
        item === 3 ? [`site3|Renewal`, `||Owner 3|20%|12.00`] : ['|Renewal', `site${item}||Owner ${item}|20%|12.00`]
      return [...lines, '|1 year'].flatMap((line, index) => set([line], xs, 45 + 45 * item + 7 * index))
    })
    const header = 'Product|Details|Owner|Tax|Price'
    expect(
      await read([{ texts: [...set([header], xs), ...texts], lines: level(48, 520, [70, 120, 165, 210, 255]) }]),
    ).toEqual([[header, ...[1, 2, 3, 4].map((item) => `site${item}|Renewal 1 year|Owner ${item}|20%|12.00`)]])
  })

  it('joins the lines of a record that are striped one by one', async () => {
    const lines = [
      'Date|Details|Debit',
      ...[1, 2, 3].flatMap((day) => [`0${day}/03/2024|Card|${day}.50`, `|Shop ${day}|`]),
    ]
    expect(await read([ruled(lines)])).toEqual([
      ['Date|Details|Debit', ...[1, 2, 3].map((day) => `0${day}/03/2024|Card Shop ${day}|${day}.50`)],
    ])
  })

  it('does not copy a price into the empty cell beside it', async () => {
    const items = ['Item|Price|Discount|Sum', 'Nougat|4.55|10%|81.90', 'Biscuits|3.20||48.00', 'Oil|19.80||495.00']
    const { texts, lines } = ruled(items)
    const open = lines.map(([x1, y1, x2, y2]) => [x1, y1, x2, x1 === 250 ? 76 : y2])
    expect(await read([{ texts, lines: open }])).toEqual([items])
  })

  it('parts two columns that are little more than a space apart', async () => {
    const items = ['Item|Price|Taxes|Sum', 'Pen|10.00|VAT 20%|150.00', 'Screw|20.00|VAT 20%|900.00']
    const texts = [
      ...set(items.slice(0, 1), [50, 202.2, 230.5, 330]),
      ...set(items.slice(1), [50, 200, 230.5, 330], 74),
    ]
    expect(await read([{ texts }])).toEqual([items])
  })

  it('parts a date from the number just after it', async () => {
    const records = ['01/03/2024|1100|Rent|500.00', '02/03/2024|1101|Fuel|80.00', '03/03/2024|1102|Books|30.00']
    const texts = set(['Date|No.|Details|Debit', ...records], [50, 106, 200, 300])
    expect(await read([{ texts }])).toEqual([['Date|No.|Details|Debit', ...records]])
  })

  it('finds a header that stands above the frame', async () => {
    const { texts, lines } = ruled(STOCK.slice(1))
    expect(await read([{ texts: [...set(STOCK.slice(0, 1), [54, 154, 254], 54), ...texts], lines }])).toEqual([STOCK])
  })

  it("keeps a title out of the first column's name", async () => {
    const texts = [['Activity', 50, 46, 11], ...set([HEADER, ...MARCH], STATEMENT)]
    expect(await read([{ texts, lines: level(48, 520, [32]) }])).toEqual([[HEADER, ...MARCH]])
  })

  it('does not put the descriptions under the name of a far, empty column', async () => {
    const texts = set(['Date||Abroad|Amount', '01/03/2024|Rent||500.00', '02/03/2024|Fuel||80.00'], [50, 130, 350, 450])
    expect((await read([{ texts }]))[0].slice(0, 2)).toEqual(['Date|Column_2|Abroad|Amount', '01/03/2024|Rent||500.00'])
  })

  it('is no chart for a logo behind its only item', async () => {
    const lines = ['Screen|1|$156.20|$156.20', '||Tax|$32.80', '||Due|$189.00']
    const page = { texts: set(['Item|Count|Price', ...lines], [50, 150, 250, 350]), lines: [[100, 60, 200, 100]] }
    expect(await read([page])).toEqual([['Item|Count|Price|Column_4', ...lines]])
  })

  it('warns of a record that stands in no table', async () => {
    const warnings = []
    const pages = [ruled(STOCK), { texts: set(MARCH.slice(0, 1), STATEMENT, 500) }]
    expect(await read(pages, { onWarning: (warning) => warnings.push(warning) })).toEqual([STOCK])
    expect(warnings).toMatchObject([
      { code: 'stray_records', message: expect.stringContaining('page 2, from "01/03/2024 | Rent | 500.00') },
    ])
  })
})

it.each([
  [
    'figures that float over an axis',
    {
      texts: set(
        ['||||48|52', '||31|37', '14|12', 'Jan 20|Feb 20|Mar 20|Apr 20|May 20|Jun 20'],
        [50, 100, 150, 200, 250, 300],
      ),
    },
  ],
  [
    'prose beside the blanks of a form',
    {
      texts: set(
        [...PROSE, ...PROSE].map((line, index) => `If ${line}${index % 3 ? '' : '|-|-'}`),
        [50, 400, 480],
      ),
    },
  ],
  [
    'paragraphs in frames',
    {
      texts: [60, 160].flatMap((top) =>
        set(
          PROSE.slice(0, 4).map((line) => `${line}|${line}`),
          [54, 304],
          top,
        ),
      ),
      lines: [...[40, 140, 240].map((y) => [50, y, 550, y]), ...[50, 300, 550].map((x) => [x, 40, x, 240])],
    },
  ],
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
