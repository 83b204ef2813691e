import { hostileWorkbooks } from '../data/workbook.js'
import { hostileRows } from '../lib/hostile-rows.js'

export const title = 'Hostile workbooks'

export default (bench) => hostileRows(bench, 'Workbook', 'excelParser', hostileWorkbooks(bench.scale))
