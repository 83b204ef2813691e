import { describe, expect, it } from 'vitest'
import { linesOf, readGrid } from '../../../../shared/testing/grid'
import { RowSpool } from '../../../spool/src/row-spool'
import { memoryStore } from '../memory-store'
import { GRID_RULES } from './rules'

/** Cuts before each later row of words. */
function atWords({ rows }) {
  const starts = [...rows].flatMap((row, position) => (row.hasFigure ? [] : [position]))
  return starts.map((start, index) => ({ start, end: starts[index + 1], caption: `Part ${index + 1}` }))
}

describe.each([
  ['memory', () => memoryStore],
  ['a spool', () => new RowSpool()],
])('with rows in %s', (_, open) => {
  const read = (lines, cut, options = {}) =>
    readGrid(lines, options, {}, { rules: { ...GRID_RULES, cuts: [cut] }, store: open() }).sheets

  it('cuts a grid anywhere, with a short outline of a long run', () => {
    const [first, second] = [linesOf(90_000, (n) => `${n}|x|y`), linesOf(700, (n) => `z|${n}|w`)]
    let outlined = 0
    const sheets = read(['a|b|c', ...first, 'd|e|f', ...second], (table) => {
      outlined = table.rows.length
      return atWords(table)
    })
    expect(sheets).toEqual([
      { name: 'Sheet', header: 'a|b|c', rows: first, metadata: { caption: 'Part 1' } },
      { name: 'Sheet_2', header: 'd|e|f', rows: second, metadata: { caption: 'Part 2', partOf: 'Sheet' } },
    ])
    expect(outlined).toBeLessThan(120)
  })

  it('cuts a grid into many sheets, up to maxSheets', () => {
    const lines = linesOf(400, (n) => [`a${n}|b|c`, `${n}|1|1`, `${n}|2|2`]).flat()
    const sheets = read(lines, atWords)
    expect(sheets.flatMap(({ header, rows }) => [header, ...rows])).toEqual(lines)
    expect(sheets.at(-1).name).toBe('Sheet_400')
    expect(() => read(lines, atWords, { maxSheets: 399 })).toThrow('maxSheets')
  })

  it('cuts between columns, and gives each side only the rows that it fills', () => {
    const lines = ['a|b|c|d|e', ...linesOf(900, (n) => `${n}|1|2|${n % 300 ? '|' : `${n}|x`}`)]
    const [left, right] = read(lines, () => [{ slots: [0, 2] }, { slots: [3, 4] }])
    expect([left.header, left.rows.length]).toEqual(['a|b|c', 900])
    expect([right.header, right.rows]).toEqual(['d|e', ['300|x', '600|x', '900|x']])
  })
})
