import { bytesSource, parseSource } from '@sheetlift/core'
import { expect, it } from 'vitest'
import { jsonFormat, jsonParser, readYamlTree, yamlParser } from './parser'

function read(parser, text) {
  const warnings = []
  const { Sheet1 } = parser(text, { onWarning: ({ code }) => warnings.push(code) })
  return [Sheet1.data.map(({ a }) => a.value), warnings]
}

it.each([
  ['[{"a":NaN},{"a":Infinity},{"a":-Infinity}]', ['NaN', 'Infinity', '-Infinity']],
  ['/** x **/ // y\r[{/**/"a"/*/ */:# z\n"//"/* ] */,},{"a":2// c\n} , /* d */ ]// end', ['//', 2]],
  ['// lines\n{"a":1,} // one\n{"a":NaN},\n', [1, 'NaN']],
  ['```json\n[\n\u00a0{"a":1}]\n```', [1]],
])('reads the JSON %j with one warning, wherever the chunks end', (text, values) => {
  expect(read(jsonParser, text)).toEqual([values, ['loose_syntax']])
  const bytes = Buffer.from(text)
  const source = { ...bytesSource(bytes), chunks: () => [...bytes].map((byte) => Uint8Array.of(byte)) }
  expect(parseSource(jsonFormat, source)).toEqual(jsonParser(bytes))
})

it.each([
  ['[1,,2]', /expected a value/],
  ['[,]', /expected a value/],
  ['[{"a":}]', /expected a value/],
  ['1,2', /expected a value/],
  ['[1 / 2]', /found "\/"/],
  ['[{"a":1}] /* cut', /ends inside a comment/],
  ['[{"a":1}, // cut', /ends inside an array/],
  ['// nothing', /empty/],
])('still refuses %j', (text, message) => expect(() => jsonParser(text)).toThrow(message))

it.each([
  ['```yaml\r\n- a: 1\r\n- a: 2\r\n```\r\n', [1, 2], /code fence/],
  ['-\u00a0b:\u00a00\n\u00a0 a: x\u00a0y\n- b: 0\n \u00a0a: 2', ['x\u00a0y', 2], /no-break spaces/],
])('reads the pasted YAML %j as sheets only', (text, values, cause) => {
  expect(read(yamlParser, text)).toEqual([values, ['loose_syntax']])
  expect(() => readYamlTree(text)).toThrow(cause)
})

it.each([
  ['|-\n  \u00a0x\n  ```', '\u00a0x\n```'],
  ['+441134960001', '+441134960001'],
  ['+1.2025550100', '+1.2025550100'],
  ['+1.5', 1.5],
  ['!!int +44', 44],
])('reads the YAML value %j as %j', (text, value) => expect(read(yamlParser, `a: ${text}`)).toEqual([[value], []]))

it.each([
  ['- a:\u00a01\n  b: 2', /no-break space follows the colon/],
  ['- a: 1\n\tb: 2', /indented with a tab/],
])('names what cannot be seen in the YAML %j', (text, cause) => expect(() => yamlParser(text)).toThrow(cause))
