import { hostileWorkbooks, ordersWorkbook } from '../data/workbook.js'
import { streamingRows } from '../lib/flat-memory.js'
import { hostileRows } from '../lib/hostile-rows.js'
import { race } from '../lib/race.js'
import { versioned } from '../lib/report.js'

export const title = 'Workbooks'

export default async function (bench) {
  const file = (rows) => ordersWorkbook(bench, bench.scaled(rows))
  return [
    ...(await race(bench, file(100_000), 'XLSX', 'excelParser', [
      { label: `${versioned('@e965/xlsx')} (SheetJS)`, contender: 'spreadsheet/sheetJS', target: 2 },
    ])),
    ...(await streamingRows(bench, file(1_000_000), 'XLSX', 'ExcelExtractor')),
    ...(await hostileRows(bench, 'Workbook', 'excelParser', hostileWorkbooks(bench.scale))),
  ]
}
