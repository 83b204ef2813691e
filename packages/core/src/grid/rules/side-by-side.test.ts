import { expect, it } from 'vitest'
import { readGrid } from '../../../../../shared/testing/grid'

it('parts tables of different lengths at an empty column', () => {
  const { sheets } = readGrid(['Town|People||Crop|Tons', 'Ash|120||Rye|7', 'Elm|340||Oat|9', 'Oak|560', 'Yew|780'])
  expect(sheets).toMatchObject([
    { header: 'Town|People', rows: ['Ash|120', 'Elm|340', 'Oak|560', 'Yew|780'] },
    { header: 'Crop|Tons', rows: ['Rye|7', 'Oat|9'] },
  ])
})

it('keeps figures with the labels on their left', () => {
  expect(readGrid(['Town|People||Men|Women', 'Ash|120||50|70', 'Elm|340||140|200']).sheets).toHaveLength(1)
})
