// sheetlift run examples/files/deliveries.xlsx --listener examples/excel-listener.js
import { ExcelExtractor } from 'sheetlift'

export default function (listener) {
  listener.use(ExcelExtractor({ skipFooter: 1 }))
}
