import fc from 'fast-check'
import { expect, it } from 'vitest'
import { fitJson } from './fit-json'

const bytes = (value) => Buffer.byteLength(JSON.stringify(value))

it('keeps any data within the bound, and names exactly the keys that it changed', () => {
  const data = fc.dictionary(fc.string(), fc.jsonValue({ stringUnit: 'binary', depthSize: 'medium' }))
  const check = (given, maxBytes) => {
    const { kept, cutKeys } = fitJson(given, maxBytes)
    expect(bytes(kept)).toBeLessThanOrEqual(maxBytes)
    const isChanged = (key) => !Object.hasOwn(kept, key) || JSON.stringify(kept[key]) !== JSON.stringify(given[key])
    expect(cutKeys.toSorted()).toEqual(Object.keys(given).filter(isChanged).toSorted())
    if (bytes(given) < maxBytes / 20) expect(cutKeys).toEqual([])
  }
  fc.assert(fc.property(data, fc.integer({ min: 2, max: 2000 }), check), { seed: 1, numRuns: 300 })
})

it('lets no huge value crowd out its neighbours, and splits no character', () => {
  const { kept } = fitJson({ values: { logo: '😀'.repeat(9000), title: 'Q3' }, caption: 'Sales' }, 1000)
  expect(kept).toEqual({ values: { logo: expect.stringMatching(/^😀+…$/u), title: 'Q3' }, caption: 'Sales' })
})
