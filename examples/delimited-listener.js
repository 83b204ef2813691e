// sheetlift run examples/files/statement.txt --listener examples/delimited-listener.js
import { DelimiterExtractor } from 'sheetlift'

export default function (listener) {
  listener.use(
    DelimiterExtractor('.txt', {
      transform: (value, { column }) => (column === 'Amount' ? Number(value.replace(',', '.')) : value),
    }),
  )
}
