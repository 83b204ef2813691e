import { extract, xmlParser } from 'sheetlift'
import { expect, it } from 'vitest'

it('stripNamespaces keeps the prefixes of attributes that would share a name, and warns', () => {
  const codes = []
  const xml = '<l><r p:a="1" q:a="2" p:b="3"/><r p:a="4" q:a="5" p:b="6"/></l>'
  const { Sheet1 } = xmlParser(xml, { stripNamespaces: true, onWarning: ({ code }) => codes.push(code) })
  expect(Sheet1.data[0]).toEqual({ '#p:a': { value: '1' }, '#q:a': { value: '2' }, '#b': { value: '3' } })
  expect(codes).toEqual(['prefix_kept'])
})

it.each([
  ['xml', '<l><r><a>1</a></r><r><a>2</a></r></l>'],
  ['csv', 'a,b\n1,2\n'],
])('a transform of %s may give a BigInt, but no circular value', async (format, text) => {
  const giving = (value) =>
    extract(Buffer.from(text), { format, transform: () => (format === 'xml' ? { a: value } : value) })
  expect((await giving(2n ** 64n)).Sheet1.data[0].a.value).toBe('18446744073709551616')
  const circle = []
  circle.push(circle)
  await expect(giving(circle)).rejects.toMatchObject({
    code: 'transform_failed',
    message: expect.stringMatching(/in a of Sheet1.*circular/),
  })
})

it.each(['a <b>w</b> ', '<a href="x">w</a> '])('the inline elements of a long text count as no columns: %s', (part) => {
  const body = `Start ${part.repeat(20_000)}`
  const { Sheet1 } = xmlParser(`<l><r><id>1</id><body>${body}</body></r><r><id>2</id><body>x</body></r></l>`)
  expect(Sheet1.headers).toEqual(['id', 'body'])
  expect(Sheet1.data[0].body.value).toBe(body.replace(/<.*?>/g, '').trim())
})

it.each([true, false])('includeAncestors keeps a header block that holds a repeat (tidy: %s)', (tidy) => {
  const lines = [1, 2, 3].map((n) => `<line><sku>s${n}</sku><qty>${n}</qty></line>`).join('')
  const xml = `<invoice><head><number>N7</number><note>a</note><note>b</note></head>${lines}</invoice>`
  const { Sheet1 } = xmlParser(xml, { recordPath: 'line', includeAncestors: true, tidy })
  expect(Sheet1.data.map((row) => row['invoice/head/number']?.value)).toEqual(['N7', 'N7', 'N7'])
})
