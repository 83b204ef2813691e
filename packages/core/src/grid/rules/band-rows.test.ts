import { expect, it } from 'vitest'
import { readGrid } from '../../../../../shared/testing/grid'

it('turns rows that head groups into a last column', () => {
  const lines = ['!Part|Size|Count', 'Bolts|<|<', 'M4|4|10', 'M5|5|20', 'Nuts|<|<', 'M4|4|30']
  expect(readGrid(lines)).toMatchObject({
    header: 'Part|Size|Count|Section',
    rows: ['M4|4|10|Bolts', 'M5|5|20|Bolts', 'M4|4|30|Nuts'],
    codes: ['band_rows'],
  })
})

it('keeps a record that has only its first cell', () => {
  const lines = ['Name|Town|Age', 'Ann||', 'Bo|Ash|7', 'Cy||', 'Di|Elm|9']
  expect(readGrid(lines).rows).toEqual(lines.slice(1))
})

it('knows the day that stands under each repeat of the header', () => {
  const day = (n) => ['Day|Hour|Load', `March ${n}, 2025`, `2025-03-0${n}|1|90`, `2025-03-0${n}|2|80`, '']
  expect(readGrid([...day(1), ...day(2)]).rows.at(-1)).toBe('2025-03-02|2|80|March 2, 2025')
})

it('makes no section of a paragraph under each record', () => {
  const loan = (name) => [`${name}|2024-01-02|3`, `${name}${', lent by the harbour branch'.repeat(5)}|<|<`]
  const { header, rows } = readGrid(['!Title|Due|Days', 'Your loans|<|<', ...['Ash', 'Elm', 'Oak'].flatMap(loan)])
  expect(header).toBe('Title|Due|Days')
  expect(rows).toHaveLength(7)
})
