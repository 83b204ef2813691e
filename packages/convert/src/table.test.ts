import { excelParser } from 'sheetlift'
import { convertTable } from 'sheetlift/convert'
import { expect, test } from 'vitest'

const CSV = 'Port;Berths\nBergen;12\nOslo;7\n'

test('writes Markdown by default, from the rows and columns that were picked', () => {
  expect(convertTable(CSV, { columns: ['Berths'], filters: ['Port=^O'] })).toBe('| Berths |\n| ------ |\n| 7      |\n')
})

test('turns a chosen Markdown table into YAML', () => {
  const page = '|a|\n|-|\n|x|\n\n|b|\n|-|\n|y|\n'
  expect(convertTable(page, { sheet: 'Table_2', to: 'yaml' })).toBe('- b: "y"\n')
})

test("keeps the reader's delimiter apart from the writer's", () => {
  expect(convertTable(CSV, { to: 'csv', delimiter: ';', includeHeader: false })).toBe('Bergen,12\nOslo,7\n')
  expect(convertTable(CSV, { to: 'csv', outputDelimiter: '|' })).toBe(CSV.replaceAll(';', '|'))
})

test('gives bytes for xlsx', () => {
  expect(excelParser(convertTable(CSV, { to: 'xlsx' })).Sheet1.data[1].Port.value).toBe('Oslo')
})

test('refuses an unknown output format, and a file with no table', () => {
  expect(() => convertTable(CSV, { to: 'pdf' })).toThrow(/option to must be one of md/)
  expect(() => convertTable('<html><p>Hello</p></html>')).toThrow(/No table/)
})

test('gives nested to the reader or the HTML writer, by its value', () => {
  const orders =
    '[{"id":"A","lines":[{"n":1,"of":"rope"},{"n":2,"of":"rope"}]},{"id":"B","lines":[{"n":3,"of":"rope"}]}]'
  const rowsWith = (nested) => convertTable(orders, { to: 'html', nested }).match(/<tr/g).length - 1
  expect([rowsWith('rows'), rowsWith('list')]).toEqual([3, 2])
  expect(convertTable(orders, { to: 'csv', nested: 'json' })).toBe(convertTable(orders, { to: 'csv' }))
  expect(() => convertTable(orders, { nested: 'deep' })).toThrow(/"columns".*"flatten"/)
})
