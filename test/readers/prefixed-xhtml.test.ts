import { extract } from 'sheetlift'
import { expect, test } from 'vitest'

const bind = 'xmlns:h="http://www.w3.org/1999/xhtml"'
const rows = '<h:tr><h:th>A</h:th></h:tr><h:tr><h:td>1</h:td></h:tr>'

test.each([
  ['page.xml', `<?xml version="1.0"?><h:html ${bind}><h:body><h:table>${rows}</h:table></h:body></h:html>`],
  ['table.xhtml', `<h:table ${bind}>${rows}</h:table>`],
  ['report.html', `<report ${bind}><h:table>${rows}</h:table></report>`],
])('prefixed XHTML goes to the HTML reader: %s', async (fileName, text) => {
  const { Table_1 } = await extract(Buffer.from(text), { fileName })
  expect(Table_1.data).toEqual([{ A: { value: '1' } }])
})
