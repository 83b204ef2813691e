import { expect, it } from 'vitest'
import { linesOf, readGrid } from '../../../../../shared/testing/grid'

const trades = ['Day|Item|Price', '2024-01-02|Tea|1.50', '2024-01-03|Jam|2.25']
const fees = ['Fee|Rate|Amount|Due', 'Custody|0.1|4.00|2024-02-01', 'Wire|0.2|9.00|2024-02-02']

it('starts a sheet at a different header under a title', () => {
  const { sheets, codes } = readGrid([...trades, '', 'Fees', ...fees])
  expect(sheets).toMatchObject([
    { name: 'Sheet', header: trades[0], rows: trades.slice(1) },
    { name: 'Sheet_2', header: fees[0], rows: fees.slice(1), metadata: { caption: 'Fees' } },
  ])
  expect(codes).toEqual(['stacked_tables'])
})

it('finds a second table far down', () => {
  const many = linesOf(3000, (n) => `2024-01-02|Item ${n}|${n}.50`)
  expect(readGrid([trades[0], ...many, '', ...fees]).sheets.map(({ rows }) => rows.length)).toEqual([3000, 2])
})

it.each([
  ['a blank row among the records', [...trades, '', '2024-01-04|Oil|3.00']],
  ['a record with a word for its figure', [...trades, '', '2024-01-04|Oil|pending', '2024-01-05|Rye|1.00']],
  ['two columns of mixed values', ['a|b', 'x|0', 'y|z', '0|0', '0|0', 'w|0']],
])('keeps one sheet across %s', (_, lines) => {
  expect(readGrid(lines).sheets).toHaveLength(1)
})

it('is off without tidy', () => {
  expect(readGrid([...trades, '', ...fees], { tidy: false }).sheets).toHaveLength(1)
})

it('takes no name that the file has', () => {
  const { sheets } = readGrid([...trades, '', ...fees], {}, { takenNames: new Set(['Sheet_2']) })
  expect(sheets[1].name).toBe('Sheet_3')
})

it('follows tables that take turns', () => {
  const batch = (name) => [
    name,
    'Read|Kept|Share',
    '900|700|77.7',
    'No|Sample|Share',
    ...linesOf(9, (n) => `${n}|S${n}|1.5`),
  ]
  const { sheets } = readGrid([...batch('Lane A').with(3, '!No|Sample|Share'), ...batch('Lane B')])
  expect(sheets.map(({ rows }) => rows.length)).toEqual([1, 9, 1, 9])
})

it('splits below a first table whose header has two rows', () => {
  const sales = ['Region|Store|Units|', '||Q1|Q2', 'North|007|120|135', 'North|012|80|72', 'South|031|95|110']
  const { sheets } = readGrid([...sales, '', 'Fees', ...fees])
  expect(sheets.map(({ rows }) => rows.length)).toEqual([3, 2])
})

it('keeps records whose remark spans their figures', () => {
  const played = ['!Name|Time|Shots|Hits|Fouls|Points', 'Ann|9:15|3|2|0|4', 'Bo|7:30|1|1|2|2', 'Cy']
  const absent = ['Di|Did not play|<|<|<|<', 'Ed|Did not play|<|<|<|<', 'Team|16:45|4|3|2|6']
  expect(readGrid([...played, ...absent]).sheets).toHaveLength(1)
})

/** Each cell spans as many slots as `widths` says. */
const merged = (widths, line) =>
  line
    .split('|')
    .map((cell, index) => cell + '|<'.repeat(widths[index] - 1))
    .join('|')
const finelyLaid = trades.map((line) => merged([4, 4, 4], line))

it('follows the merged cells of a fine grid, past empty tables and page counts', () => {
  const codes = ['Code|Meaning', 'B|Bought', 'S|Sold'].map((line) => merged([3, 9], line))
  const empty = ['Open orders', merged([3, 3, 6], 'Order|Kind|Limit'), `${'|'.repeat(10)}1 of|2`]
  expect(readGrid([...finelyLaid, ...empty, 'Codes', ...codes]).sheets).toMatchObject([
    { header: trades[0], rows: trades.slice(1) },
    { header: 'Order|Kind|Limit', rows: [], metadata: { notes: [expect.arrayContaining(['1 of', '2'])] } },
    { header: 'Code|Meaning', rows: ['B|Bought', 'S|Sold'] },
  ])
})

it('keeps a record of words that is merged as those above it', () => {
  const later = ['soon|Oil|1.00', '2024-01-05|Rye|1.00'].map((line) => merged([4, 4, 4], line))
  expect(readGrid([...finelyLaid, 'Later', merged([4, 4, 4], '-|Salt|-'), ...later]).sheets).toHaveLength(1)
})

it('starts a sheet at numbered columns under a title, and not at other figures', () => {
  const plate = (top) => [...trades, '', 'Counts', top, 'A|7|0|4|4|0|9', 'B|0|3|0|1|0|2']
  expect(readGrid(plate('|01|02|03|04|05|06')).sheets[1].header).toBe('Column_1|01|02|03|04|05|06')
  expect(readGrid(plate('Z|1|2|3|4|5|9')).sheets).toHaveLength(1)
})
