import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { recordSheet, runImport, submitImport, updateRecord } from 'sheetlift/importer'
import { expect, it, vi } from 'vitest'

const resumed = (state) => JSON.parse(JSON.stringify(state))
const sheetOf = (headers, rows) => ({ name: 'Data', headers, rowCount: rows.length, rows: () => rows })
/** As a released version wrote it. Never make it anew: it stands for the states that users have saved. */
const saved = () => JSON.parse(readFileSync(new URL('fixtures/state-version-1.json', import.meta.url), 'utf8'))
const inCents = (record) => record.compute('price', (price) => price * 100)

it('goes on from a saved state of version 1, with its settings', async () => {
  const first = await updateRecord(saved(), 2, { id: 'B' }, { recordHook: inCents })
  const state = await updateRecord(first, 3, { day: '05/04/2025 10:30', price: '€3,5' })
  expect(state.warnings).toMatchObject([{ code: 'time_left_out' }])
  expect(state).toMatchObject({ isValid: true, errors: [], counts: { total: 3, valid: 3, invalid: 0 } })
  expect([...recordSheet(state).rows()].map(String)).toEqual([
    'A,2025-04-03,150',
    'B,2025-04-04,200',
    'C,2025-04-05,350',
  ])
})

it.each([
  [{ version: 2 }, /has version 2, and this sheetlift reads version 1/],
  [{ version: undefined }, /has no version/],
  [{ inputs: undefined }, /damaged/],
  [{ records: [] }, /should have 3 rows/],
])('refuses a state with %j', async (change, message) => {
  await expect(updateRecord({ ...saved(), ...change }, 1, {})).rejects.toThrow(message)
  await expect(submitImport({ ...saved(), ...change }, { url: 'http://127.0.0.1:9' })).rejects.toThrow(message)
})

it('refuses an unknown row or field, and a read-only cell', async () => {
  const functions = { recordHook: (record) => record.setReadOnly().setWritable('day') }
  await expect(updateRecord(saved(), 4, {}, functions)).rejects.toThrow('The rows are 1 to 3')
  await expect(updateRecord(saved(), 1, { cost: 1 }, functions)).rejects.toThrow('no field "cost"')
  const locked = await updateRecord(saved(), 3, {}, functions)
  await expect(updateRecord(locked, 3, { id: 'D' })).rejects.toThrow('read-only')
  expect((await updateRecord(locked, 3, { day: '2025-01-01' })).records[2].valid).toBe(true)
})

it('checks one row only, and after a resume not without the functions that were used', async () => {
  const fields = [
    { key: 'a', type: 'string', constraints: [{ type: 'unique' }, { type: 'external', validator: 'email' }] },
    { key: 'b', type: 'string' },
  ]
  const options = {
    recordHook: vi.fn(),
    validators: { email: vi.fn() },
    mapping: { b: (row) => row.a.x.y },
    logger: {},
  }
  const state = resumed(await runImport(sheetOf(['a'], [['x'], ['y'], ['z']]), { name: 'T', fields }, options))
  await expect(updateRecord(state, 1, { a: 'q' })).rejects.toThrow('a recordHook and the validator "email"')
  vi.clearAllMocks()
  const next = await updateRecord(state, 1, { a: 'q' }, options)
  expect([options.recordHook.mock.calls.length, options.validators.email.mock.calls.length]).toEqual([1, 1])
  // The mapping failed, and that holds until the cell itself is corrected.
  expect([next.records[0].valid, (await updateRecord(next, 1, { b: 'ok' })).records[0].valid]).toEqual([false, true])
})

it('always ends where a fresh import of the corrected file would', async () => {
  const unique = (config) => ({ type: 'unique', config })
  const template = {
    name: 'T',
    fields: [
      { key: 'a', type: 'string', constraints: [unique({ caseSensitive: false }), { type: 'required' }] },
      { key: 'b', type: 'number', constraints: [unique({ level: 'warn', ignoreEmpty: false })] },
    ],
    constraints: [{ type: 'unique', name: 'both', fields: ['a', 'b'] }],
  }
  const options = { importId: 'same', recordHook: (record) => record.computeIfPresent('b', (b) => b + 1, 'Raised') }
  const value = fc.constantFrom('', 'x', 'X', '1', '2')
  const rows = fc.array(fc.tuple(value, value), { minLength: 1, maxLength: 6 })
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(1), value), { maxLength: 5 })
  const property = fc.asyncProperty(rows, edits, async (given, edits) => {
    const table = structuredClone(given)
    const fresh = () => runImport(sheetOf(['a', 'b'], table), template, options)
    let state = await fresh()
    for (const [pick, column, text] of edits) {
      const row = pick % table.length
      table[row][column] = text
      const [before, copy] = [state, resumed(state)]
      state = await updateRecord(pick % 2 ? resumed(state) : state, row + 1, { ['ab'[column]]: text }, options)
      expect([state, before]).toStrictEqual([await fresh(), copy])
    }
  })
  await fc.assert(property, { seed: 7, numRuns: 150 })
})
