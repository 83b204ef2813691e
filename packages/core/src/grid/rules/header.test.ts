import { expect, it } from 'vitest'
import { linesOf, readGrid } from '../../../../../shared/testing/grid'

it('takes the first row of the table, and keeps what is above it as the preamble', () => {
  const { header, rows, metadata, warnings } = readGrid(['Stock|<|<', '', 'Bin|Part|Count', 'A1|Pin|4', 'A2|Nut|9'])
  expect([header, rows, metadata]).toEqual(['Bin|Part|Count', ['A1|Pin|4', 'A2|Nut|9'], { preamble: [['Stock']] }])
  expect(warnings[0].message).toMatch(/^Row 3 is the header. 1 row above it .* Set the header option/)
})

it('joins marked rows, and names a cell that spans them once', () => {
  expect(readGrid(['!Bin|Count|<', '!^|Old|New', 'A1|4|5']).header).toBe('Bin|Count Old|Count New')
})

it('takes a given row however far down it is', () => {
  const { header, rows, metadata } = readGrid(
    linesOf(900, (n) => `r${n}|${n}`),
    { header: 700 },
  )
  expect([header, rows[0], rows.length, metadata.preamble.length]).toEqual(['r700|700', 'r701|701', 200, 699])
})

it.each([
  [2, 'that row is blank'],
  [9, 'there are only 3 rows'],
])('warns when the given row %i has no names', (header, problem) => {
  const [warning] = readGrid(['a|b', '', '1|2'], { header }).warnings.filter(({ code }) => code === 'header_not_found')
  expect(warning.message).toContain(problem)
})

it('reads figures under a marked header with no names as data', () => {
  expect(readGrid(['!|', '1|2', '3|4']).rows).toEqual(['1|2', '3|4'])
})

it('keeps every row under header selection, blank ones too', () => {
  const { header, rows, metadata } = readGrid(['|Stock|<', '', '|Bin|Count', '|A1|4'], {}, { headerSelection: true })
  expect([header, rows, metadata]).toEqual([
    'A|B|C',
    ['|Stock|Stock', '||', '|Bin|Count', '|A1|4'],
    { rowHeaders: [3] },
  ])
})

it('offers options that give the other readings, and one that pins its own', () => {
  const lines = ['Stock', 'Bin|Part|Count', 'A1|Pin|4']
  const [{ pin, alternatives }] = readGrid(lines).choices
  expect(readGrid(lines, pin).header).toBe('Bin|Part|Count')
  expect(alternatives.map(({ options }) => readGrid(lines, options).rows.length)).toEqual([2, 3])
})
