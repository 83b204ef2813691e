// sheetlift run examples/files/sales-report.html --listener examples/html-listener.js
import { HTMLTableExtractor } from 'sheetlift'

export default function (listener) {
  listener.use(HTMLTableExtractor({ handleColspan: true, handleRowspan: true }))
}
