import { bytesSource, parseSource, SheetliftError } from '@sheetlift/core'
import { anyFormat } from '@sheetlift/formats'
import { allFixtures } from '@sheetlift/shared/fixtures'
import fc from 'fast-check'
import { expect, test } from 'vitest'

/** Cuts the bytes into chunks of the given sizes, in turn, and reuses one buffer as a file does. */
function inChunks(bytes, sizes) {
  return {
    ...bytesSource(bytes),
    *chunks() {
      const buffer = new Uint8Array(Math.max(...sizes))
      for (let offset = 0, turn = 0; offset < bytes.length; turn++) {
        const chunk = bytes.subarray(offset, offset + sizes[turn % sizes.length])
        buffer.set(chunk)
        offset += chunk.length
        yield buffer.subarray(0, chunk.length)
      }
    },
  }
}

function outcome(source, options) {
  const warnings = []
  try {
    return { capture: parseSource(anyFormat, source, { ...options, onWarning: (w) => warnings.push(w) }), warnings }
  } catch (error) {
    if (!(error instanceof SheetliftError)) throw error
    return { code: error.code, message: error.message }
  }
}

test.each(allFixtures())('$title reads the same however its bytes are split', ({ bytes, options }) => {
  const whole = outcome(bytesSource(bytes), options)
  const small = bytes.length < 20_000
  const sizes = fc.array(fc.integer({ min: small ? 1 : 50, max: small ? 40 : 5000 }), { minLength: 1, maxLength: 6 })
  fc.assert(
    fc.property(sizes, (split) => {
      expect(outcome(inChunks(bytes, split), options)).toEqual(whole)
    }),
    { seed: 7, numRuns: small ? 12 : 3, examples: small ? [[[1]], [[2]], [[3]]] : [] },
  )
})
