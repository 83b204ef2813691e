import { expect, it } from 'vitest'
import { memoryStore } from './memory-store'

it('gives any slice, in any order, across its blocks', () => {
  const rows = Array.from({ length: 30_000 }, (_, index) => new Array(index % 5).fill(index))
  const log = memoryStore.open()
  for (const row of rows) log.push(row)
  for (const start of [29_000, 0, 10_900, 10_000, 21_800, 30_000]) {
    const slice = log.slice(start, Math.min(1000, rows.length - start))
    const visited = []
    slice.visit((row) => visited.push([...row]))
    expect([...slice.rows()]).toEqual(rows.slice(start, start + 1000))
    expect(visited).toEqual(rows.slice(start, start + 1000))
  }
})
