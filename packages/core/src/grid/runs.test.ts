import { expect, it } from 'vitest'
import { linesOf, readGrid } from '../../../../shared/testing/grid'

const run = linesOf(600, (n) => `${n}|Pin|4.50|A1`)

function outlineOf(lines) {
  let rows = []
  const keep = (table) => {
    rows = [...table.rows]
  }
  readGrid(lines, {}, {}, { rules: { cuts: [keep], tables: [] } })
  return rows
}

it('stands for every row once', () => {
  const rows = outlineOf(['No|Part|Price|Bin', ...run, '', ...run])
  expect(rows.reduce((sum, { count }) => sum + count, 0)).toBe(1201)
  expect(rows.length).toBeLessThan(110)
})

it.each([
  ['a row after a blank one', ['', '7|Pin|4.50|A1']],
  ['a title', ['7']],
  ['a label and its value', ['Balance|4.50']],
  ['a marked row', ['!7|Pin|4.50|A1']],
  ['a row of words', ['Day|Clerk|Hours|Site']],
  ['a row that spans', ['7|Pin|<|A1']],
  ['a row that starts further right', ['|Pin|4.50|A1']],
])('shows the rules %s, deep in a run', (_, odd) => {
  const number = 601 + odd.length
  const row = outlineOf(['No|Part|Price|Bin', ...run, ...odd, ...run]).find((each) => each.number === number)
  expect(row).toMatchObject({ count: 1, marked: odd[0].startsWith('!') })
  expect(row.texts().join('|')).toBe(odd.at(-1).replace(/[!<]/, ''))
})

it('keeps the rows of a tall header apart', () => {
  const rows = outlineOf(['No|Part|Price|Bin', ...run, 'a|b|c|d', 'e|f|g|h', 'i|j|k|l', ...run])
  expect(rows.filter(({ number }) => number > 601 && number <= 605)).toHaveLength(4)
})

it('shows the first row that fills a column between the others', () => {
  const gapped = linesOf(600, (n) => `${n}|Pin||A1`)
  const rows = outlineOf(['No|Part||Bin', ...gapped, '7|Pin|late|A1', ...gapped])
  expect(rows.filter(({ values }) => values[2] === 'late')).toMatchObject([{ number: 602 }])
})
