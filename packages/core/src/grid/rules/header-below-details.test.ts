import { expect, it } from 'vitest'
import { readGrid } from '../../../../../shared/testing/grid'

it('takes the fuller row of words below an account line', () => {
  const table = ['Day|Text|Amount|Balance', '2024-01-02|Tea|1.50|10.00', '2024-01-03|Jam|2.25|7.75']
  expect(readGrid(['Account: 123|Name: Ann|Currency: EUR', ...table])).toMatchObject({
    header: table[0],
    rows: table.slice(1),
    metadata: { preamble: [['Account: 123', 'Name: Ann', 'Currency: EUR']] },
  })
})

it('keeps a header above a fuller record of words', () => {
  expect(readGrid(['Name|Age', 'Ann|unknown|new', 'Bo|7', 'Cy|9']).header).toMatch(/^Name\|Age/)
})

it('takes the real header below placeholders and a title', () => {
  const lines = ['Column1|Column2|Column3', 'Statement', 'Day|Text|Amount', '2024-01-02|Tea|1.50', '2024-01-03|Jam|2']
  expect(readGrid(lines)).toMatchObject({ header: 'Day|Text|Amount', rows: lines.slice(3) })
})

it('takes the header below a series and its description', () => {
  const table = ['Day|CPI', '2024-01-01|28.5', '2024-02-01|28.6']
  expect(readGrid(['Prices', '', 'CPI|Consumer prices', '', 'Monthly', ...table]).header).toBe('Day|CPI')
})

it('takes numbered columns over a sparse plate, and not its title', () => {
  const wells = ['A|0.4', 'B', 'C', 'D']
  expect(readGrid(['Absorbance', 'Abs|1|2|3|4|5|6', ...wells]).header).toBe('Abs|1|2|3|4|5|6')
  expect(readGrid(['Absorbance', 'Z|1|2|3|4|5|9', ...wells]).header).toMatch(/^Absorbance/)
})

it('knows a period among the details, and as the name of a column', () => {
  const records = ['7|Tea|1.50|EUR|Ash', '8|Jam|2.25|EUR|Elm']
  const details = ['Period|01.01.2024 - 31.01.2024||Client|Ann', 'Contract|A 7', '']
  expect(readGrid([...details, 'No|Item|Price|Currency|Shop', ...records]).rows).toEqual(records)
  const header = 'Town|01.01.2024 - 31.01.2024|01.02.2024 - 29.02.2024'
  expect(readGrid([header, 'Ash|7|5', 'Elm|12|3']).header).toBe(header)
})
