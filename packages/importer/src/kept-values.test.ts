import { recordSheet, runImport, updateRecord } from 'sheetlift/importer'
import { expect, it, vi } from 'vitest'

const templateOf = (field) => ({
  name: 'Test',
  fields: [
    { key: 'id', type: 'number' },
    { key: 'v', ...field },
  ],
})
const run = (name, text, field, options?) => runImport(new File([text], name), templateOf(field), options)
const valuesOf = (state) => [...recordSheet(state).rows()].map(([, value]) => value)
const LIST = { type: 'string-list' }

it.each([
  ['a.json', '[{"id":1,"v":["a","b, c"]},{"id":2,"v":[]},{"id":3,"v":"x,y"}]'],
  ['a.yaml', '- {id: 1, v: [a, "b, c"]}\n- {id: 2}\n- {id: 3, v: [x, y]}'],
  ['a.xml', '<r><p><id>1</id><v>a</v><v>b, c</v></p><p><id>2</id></p><p><id>3</id><v>x,y</v></p></r>'],
])('gives a list field every item of a list in %s', async (name, text) => {
  const expected = [['a', 'b, c'], null, ['x', 'y']]
  const state = await run(name, text, LIST)
  expect([valuesOf(state), state.unmatchedColumns]).toEqual([expected, []])
  expect(valuesOf(await updateRecord(JSON.parse(JSON.stringify(state)), 1, { id: 9 }))).toEqual(expected)
  expect(valuesOf(await run(name, text, LIST, { mapping: state.mapping }))).toEqual(expected)
  expect(valuesOf(await run(name, text, { ...LIST, key: 'w' }, { mapping: { w: 'v' } }))).toEqual(expected)
})

it('keeps the comma in the name of an option', async () => {
  const options = [{ value: 'KR', label: 'Korea, South' }, { value: 'JP' }]
  const state = await run('a.csv', 'id;v\n1;korea,south\n2;JP, Korea, South, JP', {
    type: 'enum-list',
    config: { options },
  })
  expect(valuesOf(state)).toEqual([['KR'], ['JP', 'KR', 'JP']])
})

it('applies a decimal comma to all of the file, and to none of the template', async () => {
  const field = { type: 'number', metadata: { default: '1.500' } }
  const state = await run('a.csv', 'id;v\n1;1.234\n2;', field, { decimal: ',', dynamicTyping: true })
  expect(valuesOf(state)).toEqual([1234, 1.5])
})

it.each([
  (record) => record.compute('v', async (value) => value),
  (record) => record.validate('v', async () => false, 'Bad'),
])('fails a row whose hook did not await', async (recordHook) => {
  const logger = { error: vi.fn() }
  const state = await run('a.csv', 'id,v\n1,x', { type: 'string' }, { recordHook, logger })
  expect([state.isValid, valuesOf(state)]).toEqual([false, ['x']])
  expect(logger.error.mock.calls[0][0]).toContain('Await it first')
})

it('keeps the original of a list, and takes a Set as one', async () => {
  function recordHook(record) {
    record.get('v').push('b')
    record.set('v', new Set([...record.get('v'), `was ${record.originalValue.v}`]))
  }
  expect(valuesOf(await run('a.csv', 'id,v\n1,a', LIST, { recordHook }))).toEqual([['a', 'b', 'was a']])
})

it('takes an Error from a validator as a refusal', async () => {
  const field = { type: 'string', constraints: [{ type: 'external', validator: 'mine' }] }
  const state = await run('a.csv', 'id,v\n1,x', field, { validators: { mine: () => new Error('Bad') } })
  expect(state.errors.map(({ message }) => message)).toEqual(['Bad'])
})

it('says that a preamble is left out', async () => {
  const state = await run('a.csv', 'Report\n\nid,v\n1,x\n2,y', { type: 'string' })
  expect(state.warnings[0].message).toContain('above it is left out')
})
