// node examples/parsers.js
import { readFileSync } from 'node:fs'
import { htmlTableParser, xmlParser } from 'sheetlift'

const { Table_1 } = htmlTableParser('<table><tr><th>Store<th>Code<tr><td>Harbour Road<td>007</table>')
console.log(JSON.stringify(Table_1))

const [orders] = Object.values(xmlParser(readFileSync(new URL('files/orders.xml', import.meta.url))))
console.log(orders.data.map((order) => order['shipping/city'].value).join(', '))
