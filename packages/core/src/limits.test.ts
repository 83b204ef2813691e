import { expect, it } from 'vitest'
import { checkFileSize, exceeded, limitsFor } from './limits'
import { partsOf, worded } from './message'

it('grows the default limits with the file, but not a given one', () => {
  expect(limitsFor({}, 10)).toMatchObject({ maxColumns: 16_384, maxAddedCells: 1e6, maxEntityExpansion: 1e7 })
  expect(limitsFor({}, 4e6)).toMatchObject({ maxAddedCells: 4e6, maxEntityExpansion: 2e7 })
  expect(limitsFor({ maxAddedCells: 0 }, 4e6).maxAddedCells).toBe(0)
})

it('refuses only past the limit', () => {
  expect(() => checkFileSize(5, 5, 'YAML')).not.toThrow()
  expect(() => checkFileSize(6, 5, 'YAML')).toThrow(
    expect.objectContaining({ code: 'limit_exceeded', option: 'maxFileSize' }),
  )
})

it('gives advice that a face can leave out', () => {
  const error = exceeded(limitsFor({ maxSheets: 2 }, 0), 'maxSheets')
  const fact = 'The file holds more than the limit of 2 sheets.'
  expect(error.message).toBe(`${fact} If the file is sound, raise the maxSheets option.`)
  expect(worded(partsOf(error), (mention) => ('advice' in mention ? '' : undefined))).toBe(fact)
})
