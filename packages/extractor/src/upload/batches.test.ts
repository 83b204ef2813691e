import { gunzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { BatchPacker, halve } from './batches'

const recordsIn = ({ body }) => JSON.parse(String(gunzipSync(body)))

it('packs any records within the limits, and halves a batch without loss', async () => {
  const record = fc.record({ a: fc.string({ unit: 'binary' }) })
  const limits = fc.record({ maxRows: fc.integer({ min: 1, max: 6 }), maxBytes: fc.integer({ min: 1, max: 200 }) })
  const property = fc.asyncProperty(fc.array(record), limits, async (records, limits) => {
    const packed = []
    const texts = records.map((each) => JSON.stringify(each))
    for await (const batch of new BatchPacker().pack(texts, limits)) {
      const rows = recordsIn(batch)
      expect(batch.first).toBe(packed.length)
      expect(rows.length).toBeLessThanOrEqual(limits.maxRows)
      packed.push(...rows)
      if (rows.length === 1) continue
      expect(gunzipSync(batch.body).length).toBeLessThanOrEqual(limits.maxBytes)
      const halves = await halve(batch)
      expect(halves.flatMap(recordsIn)).toEqual(rows)
      expect(halves[1].first).toBe(batch.first + recordsIn(halves[0]).length)
    }
    expect(packed).toEqual(records)
  })
  await fc.assert(property, { seed: 3, numRuns: 150 })
})

it('keeps every byte of batches that span many pieces, and of a record larger than a piece', async () => {
  const records = Array.from({ length: 300 }, (_, n) => ({ a: `${n}é`.repeat(n === 170 ? 200_000 : 1000) }))
  const texts = records.map((each) => JSON.stringify(each))
  const batches = []
  for await (const batch of new BatchPacker().pack(texts, { maxRows: 200, maxBytes: 8_000_000 })) batches.push(batch)
  expect(batches.flatMap(recordsIn)).toEqual(records)
  expect((await halve(batches[0])).flatMap(recordsIn)).toEqual(records.slice(0, 200))
})
