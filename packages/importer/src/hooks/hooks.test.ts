import { setTimeout } from 'node:timers/promises'
import { recordSheet, runImport, testHook, updateRecord } from 'sheetlift/importer'
import { expect, it, vi } from 'vitest'

const fields = [
  { key: 'n', type: 'number' },
  { key: 'twice', type: 'number', constraints: [{ type: 'computed' }, { type: 'required' }] },
]
const template = { name: 'My Numbers', fields }
const file = (...values) => new File([['n', ...values].join('\n')], 'numbers.csv')
const double = (record) => record.set('twice', 2 * record.get('n'))

it('lets a hook repair and fill values, and checks what it sets', async () => {
  const recordHook = (record) => double(record.compute('n', (n) => (n === '12kg' ? '12' : n)))
  const state = await runImport(file('12kg', 'x'), template, { recordHook })
  expect([...recordSheet(state).rows()].flat()).toEqual([12, 24, 'x', 'NaN'])
  expect(state.errors.map(({ row, field }) => row + field)).toEqual(['2n', '2twice'])
})

it('keeps the order of rows under a bounded concurrency', async () => {
  let running = 0
  let most = 0
  async function recordHook(record) {
    most = Math.max(most, ++running)
    await setTimeout(6 - record.rowId)
    running--
    double(record)
  }
  const state = await runImport(file(1, 2, 3, 4, 5), template, { recordHook, concurrency: 2 })
  expect([most, state.records.map(({ values }) => values.twice.value)]).toEqual([2, [2, 4, 6, 8, 10]])
})

it('runs the three kinds in order, in chunks, with the session', async () => {
  const calls = []
  const ids = (records) => records.map(({ rowId }) => rowId).join('')
  const info = vi.fn()
  await runImport(file(1, 2, 3), template, {
    recordHook: (record) => calls.push(`r${record.rowId}`),
    bulkRecordHook: (records) => calls.push(`b${ids(records.splice(0))}`),
    dataHook: ({ recordBatch, session, logger }) => calls.push(`d${ids(recordBatch.records)}`) && logger.info(session),
    ...{ chunkSize: 2, importId: 'i1', fileName: 'n.csv', user: { id: 7 }, logger: { info } },
  })
  expect(calls.join(' ')).toBe('r1 r2 r3 b12 b3 d12 d3')
  expect(info).toHaveBeenCalledWith({ importId: 'i1', templateSlug: 'my-numbers', fileName: 'n.csv', user: { id: 7 } })
})

it('marks the rows of a hook that throws, logs why, and goes on', async () => {
  const logger = { error: vi.fn() }
  async function bulkRecordHook(records) {
    records.forEach(double)
    if (records[0].rowId === 3) throw new Error('lookup is down')
  }
  const state = await runImport(file(1, 2, 3, 4, 5), template, { bulkRecordHook, chunkSize: 2, logger })
  expect(state.errors.map(({ row }) => row)).toEqual([3, 4])
  expect(logger.error.mock.calls).toEqual([
    [expect.stringMatching(/rows 3 to 4: lookup is down[\s\S]*hooks\.test\.ts/)],
  ])
})

it('gives a record the members of its peer', async () => {
  const logger = { warn: vi.fn() }
  const seen = []
  function hook(record) {
    record.set('nope', 1).set('a', 'new').addError('tags', 'Bad item', 'y').setReadOnly('a').setMetadata({ seen: true })
    seen.push(record.get('nope'), record.originalValue.a, record.obj.a, record.getLinks('tags'), record.getErrors('a'))
  }
  const [record] = await testHook(hook, [{ a: 'old', tags: ['x', 'y'] }], { logger })
  expect(seen).toEqual([null, 'old', 'new', null, []])
  expect(Object.keys(record.values)).toEqual(['a', 'tags'])
  expect(record).toMatchObject({
    valid: false,
    metadata: { seen: true },
    config: { fields: { a: { readonly: true } } },
  })
  expect(record.values.tags.messages).toMatchObject([{ message: 'Bad item', path: '$.value[1]' }])
  expect(logger.warn).toHaveBeenCalledWith(expect.stringContaining('"nope"'))
})

it('takes __proto__ and constructor as ordinary keys', async () => {
  const odd = ['__proto__', 'constructor'].map((key) => ({
    key,
    type: 'string-list',
    constraints: [{ type: 'unique' }],
  }))
  const recordHook = (record) => record.compute('__proto__', (list) => [...list, 'z']).setWritable('__proto__')
  const state = await runImport(
    Buffer.from('__proto__,constructor\na,b\na,c'),
    { name: 'Odd', fields: odd },
    { recordHook },
  )
  expect(state.counts.invalid).toBe(2)
  const next = await updateRecord(JSON.parse(JSON.stringify(state)), 2, JSON.parse('{"__proto__":"q"}'), { recordHook })
  expect([next.isValid, ...recordSheet(next, { joinLists: true }).rows()]).toEqual([true, ['a, z', 'b'], ['q, z', 'c']])
  expect({}.readonly).toBeUndefined()
})
