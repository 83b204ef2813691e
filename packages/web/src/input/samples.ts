import workbook from '../../../../examples/files/deliveries.xlsx?inline'
import tickets from '../../../../examples/files/tickets.json?raw'
import orders from './samples/orders.xml?raw'
import notes from './samples/release-notes.md?raw'
import settings from './samples/settings.yaml?raw'
import statement from './samples/statement.csv?raw'

export interface Sample {
  label: string
  file(): File
  /** Sets up whatever else the sample needs. */
  onOpen?(): void
}

export const sample = (label: string, name: string, content: () => BlobPart): Sample => ({
  label,
  file: () => new File([content()], name),
})

const bytesOf = (dataUrl: string) => Uint8Array.from(atob(dataUrl.split(',')[1]), (byte) => byte.charCodeAt(0))

const PRODUCTS = ['Kettle', 'Toaster', 'Café press', 'Hand mixer', 'Milk frother', 'Bread tin', 'Pepper mill']
const STORES = ['Harbour Road', 'Mill &amp; Market', 'Station Square', 'Old Town']

/** A report as old systems write them: a title inside the table, spans, and no closing tags. */
function stockReport(): string {
  const rows = Array.from({ length: 60 }, (_, index) => {
    const store = index % 3 === 0 ? `<td rowspan=3>${STORES[(index / 3) % STORES.length]}` : ''
    const code = String(417 + index * 131).padStart(5, '0')
    const price = (8.5 + ((index * 7.35) % 60)).toFixed(2)
    const day = String(2 + (index % 27)).padStart(2, '0')
    return `<tr>${store}<td>${code}<td>${PRODUCTS[index % 7]}<td>${(index * 37 + 12) % 190}<td>${price}<td>2025-03-${day}`
  })
  return `<html><body><table>
<tr><td colspan=6><b>Stock by store, first quarter</b>
<tr><td>Store<td>Code<td>Product<td>In stock<td>Price<td>Counted on
${rows.join('\n')}
</table><table>
<tr><th>Store<th>Telephone
${STORES.map((store, index) => `<tr><td>${store}<td>555-010${index}`).join('\n')}
</table></body></html>`
}

const json = sample('JSON', 'tickets.json', () => tickets)

export const TABLE_SAMPLES = [
  sample('HTML report', 'stock-report.html', stockReport),
  sample('XML export', 'orders.xml', () => orders),
  sample('CSV with a title', 'statement.csv', () => statement),
  sample('Workbook', 'deliveries.xlsx', () => bytesOf(workbook)),
  json,
]

export const DOCUMENT_SAMPLES = [
  sample('Markdown', 'release-notes.md', () => notes),
  sample('YAML', 'settings.yaml', () => settings),
  json,
  sample(
    'Plain text',
    'note.txt',
    () => 'Hello Ada,\n\nThe report is at https://example.com/q1.\nWrite to sales@example.com.\n',
  ),
]
