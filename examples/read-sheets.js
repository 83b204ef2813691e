// node examples/read-sheets.js
import { fileURLToPath } from 'node:url'
import { readSheets } from 'sheetlift'

// Rows come one at a time, so the file may be larger than memory.
for await (const sheet of readSheets(fileURLToPath(new URL('files/orders.xml', import.meta.url)))) {
  const quantity = sheet.headers.indexOf('quantity')
  let total = 0
  for await (const row of sheet.rows) total += Number(row[quantity])
  console.log(`${sheet.rowCount} orders, ${total} items`)
}
