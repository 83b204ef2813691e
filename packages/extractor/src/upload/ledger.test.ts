import { expect, it } from 'vitest'
import { Ledger } from './ledger'

const a = { first: 100, rows: 10 }
const b = { first: 110, rows: 10 }
const c = { first: 120, rows: 4 }

it.each([
  ['none of the writes', 100, [a, b], [], []],
  ['all of them', 120, [a, b], [], [a, b]],
  ['the one that has that size', 104, [a, c], [], [c]],
  ['nothing, when either could have landed', 110, [a, b], [], undefined],
  ['nothing, when rows are missing', 90, [a], [], undefined],
  ['nothing, when part of a write landed', 103, [a], [], undefined],
  ['nothing, when a ghost could have landed instead', 110, [b], [a], undefined],
  ['nothing, when a ghost has landed', 110, [c], [a], undefined],
  ['a write that is smaller than the ghost', 104, [c], [a], [c]],
  ['a write whose own ghost could have landed', 110, [a], [{ ...a }], [a]],
])('reads from a count %s', (_, count, doubts, ghosts, expected) => {
  const ledger = new Ledger()
  ledger.stored = 100
  for (const ghost of ghosts) ledger.addGhost(ghost)
  expect(ledger.explain(count, doubts)).toEqual(expected)
})

it('picks the largest size that no ghosts add up to', () => {
  const ledger = new Ledger()
  for (const rows of [7, 2, 4]) ledger.addGhost({ first: rows, rows }, 7)
  expect([7, 5, 4, 2].map((rows) => ledger.distinctRows(rows))).toEqual([5, 5, 3, 1])
})
