// sheetlift run examples/files/orders.xml --listener examples/xml-transform.js
import { XMLExtractor } from 'sheetlift'

export default function (listener) {
  listener.use(
    XMLExtractor({
      separator: '.',
      attributePrefix: '@',
      transform(row) {
        row.quantity = parseInt(row.quantity, 10)
        return row
      },
    }),
  )
}
