import { expect, it } from 'vitest'
import { htmlTableParser } from './parser'

it.each([
  ['x:num="2001234500017"', '2.00123E+12', '2001234500017'],
  ['X:NUM="2.001234500017E+12"', '<b>2,00123E+12</b>', '2001234500017'],
  ['x:num="-1.2345E-5"', '-1E-05', '-0.000012345'],
  ['x:num=1234.5600000000001', ' ##### ', '1234.56'],
  ['x:num="1.5"', '1.50', '1.50'],
  ['x:num', '1E+12', '1E+12'],
  ['class=a', '###', '###'],
])('reads <td %s>%s as %s, and leaves the next cell alone', (attributes, shown, value) => {
  const { Table_1 } = htmlTableParser(`<table><tr><th>a<th>b<tr><td ${attributes}>${shown}</td><td>##</td></table>`)
  expect(Table_1.data).toEqual([{ a: { value }, b: { value: '##' } }])
})
