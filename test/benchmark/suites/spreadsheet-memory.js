import { ordersWorkbook } from '../data/workbook.js'
import { streamingRows } from '../lib/flat-memory.js'

export const title = 'Workbooks: memory'

export default (bench) => streamingRows(bench, ordersWorkbook(bench, bench.scaled(1_000_000)), 'XLSX', 'ExcelExtractor')
