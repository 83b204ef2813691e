import { ordersWorkbook } from '../data/workbook.js'
import { race } from '../lib/race.js'
import { versioned } from '../lib/report.js'

export const title = 'Workbooks: speed'

export default (bench) =>
  race(bench, ordersWorkbook(bench, bench.scaled(100_000)), 'XLSX', 'excelParser', [
    { label: `${versioned('@e965/xlsx')} (SheetJS)`, contender: 'spreadsheet/sheetJS', target: 2 },
  ])
