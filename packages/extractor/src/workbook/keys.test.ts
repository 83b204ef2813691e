import { normalizeSheetConfig, slugify, normalizeKey as upstreamKey } from '@flatfile/util-common'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { fieldKeys, normalizeKey, sheetSlugs } from './keys'

const pieces = fc.constantFrom(...'aabzABZ0019 _-%$#/.\texé́ßİΣ名‿–😀', '0x', 'ID', '\u00a0', '\ufeff')
const header = fc.oneof(fc.string({ unit: pieces, maxLength: 10 }), fc.string({ unit: 'grapheme' }))
const seeded = { seed: 7, numRuns: 3000 }

describe('field keys', () => {
  it("normalise as Flatfile's do", () => {
    fc.assert(
      fc.property(header, (text) => normalizeKey(text) === upstreamKey(text)),
      seeded,
    )
  })

  it("are Flatfile's for every header that is not blank, repeats and long ones included", () => {
    const likely = fc.constantFrom('a', 'A', 'a_1', 'a 2', '#', '0', '', 'column 1', 'x'.repeat(230), 'x'.repeat(240))
    fc.assert(
      fc.property(fc.array(fc.oneof(likely, header)), (headers) => {
        const keys = fieldKeys(headers)
        const named = headers.filter((text) => text.trim() !== '')
        const { fields } = normalizeSheetConfig({ name: 'S', fields: named.map((key) => ({ key, type: 'string' })) })
        expect(keys.filter((_, column) => headers[column].trim() !== '')).toEqual(fields.map(({ key }) => key))
        expect(new Set(keys).size).toBe(headers.length)
        expect(keys).not.toContain('')
      }),
      { ...seeded, numRuns: 500 },
    )
  })

  it('are not cut in the middle of a character', () => {
    expect(fieldKeys([`${'x'.repeat(224)}𠀀`])).toEqual(['x'.repeat(224)])
  })
})

describe('sheet slugs', () => {
  it("are Flatfile's", () => {
    fc.assert(
      fc.property(header, (name) => sheetSlugs([name])[0] === (slugify(name) || 'Sheet-1')),
      seeded,
    )
  })

  it("are never empty or repeated, and take no other sheet's slug", () => {
    expect(sheetSlugs(['A b', 'A_b', '名前', 'A b 2'])).toEqual(['A-b', 'A-b-3', 'Sheet-3', 'A-b-2'])
  })
})
