import * as SheetJS from '@e965/xlsx'
import { expect, it } from 'vitest'
import { excelParser } from './parser'

const stacked = [
  ['Item', 'Count'],
  ['Bolt', 4],
  ['Nut', 9],
  ['Washer', 2],
  [],
  ['Town', 'Land', 'People'],
  ['Lyon', 'FR', 520],
  ['Graz', 'AT', 290],
  ['Bern', 'CH', 140],
]

it.each(['xlsx', 'xls', 'ods', 'xlml'])(
  'leaves a later sheet its name when a table is split off, in %s',
  (bookType) => {
    const workbook = SheetJS.utils.book_new()
    SheetJS.utils.book_append_sheet(workbook, SheetJS.utils.aoa_to_sheet(stacked), 'Data')
    SheetJS.utils.book_append_sheet(workbook, SheetJS.utils.aoa_to_sheet([['Own'], ['yes']]), 'Data_2')
    const sheets = excelParser(SheetJS.write(workbook, { type: 'buffer', bookType }), { onWarning() {} })
    const firstHeaders = Object.entries(sheets).map(([name, { headers }]) => `${name}: ${headers[0]}`)
    expect(firstHeaders).toEqual(['Data: Item', 'Data_3: Town', 'Data_2: Own'])
  },
)
