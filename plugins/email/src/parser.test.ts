import { gzipSync } from 'node:zlib'
import { emailParser, inspect } from 'sheetlift'
import { convertTable } from 'sheetlift/convert'
import { expect, test } from 'vitest'

const CSV = 'Item,Qty\nBolt,4\nNut,5\n'
const TABLE = '<table><tr><th>Name<th>Qty<tr><td>Crème<td>4</table>'
const SENT = 'From: a@example.com\r\nTo: b@example.com\r\nSubject: Stock\r\nMIME-Version: 1.0\r\n'

const part = (type, body, ...headers) =>
  [
    `Content-Type: ${type}`,
    ...headers,
    'Content-Transfer-Encoding: base64',
    '',
    Buffer.from(body).toString('base64'),
    '',
  ].join('\r\n')
const file = (name, body, type = 'application/octet-stream') =>
  part(type, body, `Content-Disposition: attachment; filename="${name}"`)
const multipart = (kind, ...parts) =>
  `Content-Type: multipart/${kind}; boundary="${kind}"\r\n\r\n${parts.map((each) => `--${kind}\r\n${each}`).join('')}--${kind}--\r\n`
const html = part('text/html; charset=utf-8', TABLE)

async function read(message, options = {}) {
  const warnings = []
  const capture = await emailParser(message, { ...options, onWarning: (warning) => warnings.push(warning) })
  return { capture, names: Object.keys(capture), warnings }
}

test('reads the body once, then the attachments, with no word of logos and signatures', async () => {
  const logo = part('image/png', Buffer.from('89504e47', 'hex'), 'Content-ID: <logo>')
  const { capture, names, warnings } = await read(
    SENT +
      multipart(
        'mixed',
        multipart('alternative', part('text/plain', CSV), multipart('related', html, logo)),
        file('=?utf-8?Q?Auftr=C3=A4ge.csv?=', CSV),
        file('../old.csv.gz', gzipSync(CSV)),
        part('text/plain; name="inline.txt"', CSV, 'Content-Disposition: inline'),
        part('message/rfc822', SENT + multipart('signed', file('f.csv', CSV), part('application/pgp-signature', 'x'))),
        file('page.html', TABLE, 'text/html'),
      ),
    { dynamicTyping: true },
  )
  expect(names).toEqual(['Table_1', 'Aufträge', 'old', 'inline', 'forwarded - f', 'Table_2'])
  expect(capture.Table_1.data).toEqual([{ Name: { value: 'Crème' }, Qty: { value: 4 } }])
  expect(capture.Table_2.metadata.member).toBe('page.html')
  expect(warnings).toEqual([])
})

test("a part's charset outranks the page's own", async () => {
  const page = Buffer.from(`<meta charset="koi8-r">${TABLE}`, 'latin1')
  const { capture } = await read(SENT + part('text/html; charset=iso-8859-1', page))
  expect(capture.Table_1.data[0].Name.value).toBe('Crème')
})

test.each([
  ['bare carriage returns', (text) => text.replaceAll('\r\n', '\r')],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('a message saved with %s reads the same', async (_, saved) => {
  const message = SENT + multipart('mixed', html, file('a.csv', CSV))
  expect(await read(saved(message))).toEqual(await read(message))
})

test('a table in plain text is read, and the prose around it is not', async () => {
  const prose = 'Hi Jo, thanks for\nthe list, which I\nread, and liked\n\n'
  const { capture } = await read(SENT + part('text/plain', `${prose}Stock:\n${CSV}\nBye,\nAl\n`))
  expect(Object.values(capture).map(({ headers, data }) => [headers, data.length])).toEqual([[['Item', 'Qty'], 2]])
  expect(await emailParser(SENT + part('text/plain', prose))).toEqual({})
})

test('an attachment that cannot be read is named', async () => {
  const { warnings } = await read(SENT + multipart('mixed', html, file('a.xml', '<a><b></a>')))
  expect(warnings).toMatchObject([{ code: 'member_skipped', message: expect.stringMatching(/^a\.xml was not read/) }])
})

test.each([
  ['several parts', multipart('mixed', html, file('a.csv', CSV.repeat(9))).slice(0, -40)],
  ['one part', part('text/html', `${TABLE}<p>Kind regards</p>`).slice(0, -7)],
])('a cut-off message of %s warns', async (_, body) => {
  const { names, warnings } = await read(SENT + body)
  expect(names).toContain('Table_1')
  expect(warnings).toContainEqual(expect.objectContaining({ message: expect.stringMatching(/e-mail is cut short/) }))
})

test.each([
  ['lost', ''],
  ['garbled', '?'],
])('a %s character of base64 is reported', async (_, mark) => {
  const damaged = (text) => text.replace(/.(.{7}\r\n)$/, `${mark}$1`)
  const { warnings } = await read(SENT + multipart('mixed', html, damaged(file('a.csv', CSV))))
  expect(warnings[0]).toMatchObject({ code: 'damaged_part', message: expect.stringContaining('damaged in a.csv.') })
  await expect(emailParser(SENT + multipart('mixed', damaged(file('a.gz', gzipSync(CSV)))))).rejects.toThrow(/base64/)
})

test('a mailbox of several messages warns', async () => {
  const message = `From a@example.com Tue Mar  4 10:00:00 2031\n${SENT}${multipart('mixed', html)}\n`
  expect((await read(message)).warnings).toEqual([])
  expect((await read(message + message)).warnings).toMatchObject([{ code: 'several_messages' }])
})

test('a message that is too large or encrypted is refused', async () => {
  await expect(emailParser(SENT + html, { maxFileSize: 100 })).rejects.toMatchObject({ option: 'maxFileSize' })
  await expect(emailParser(SENT + part('application/pkcs7-mime', 'x'))).rejects.toMatchObject({ code: 'encrypted' })
})

test.each([
  ['email', SENT + file('a.csv', CSV)],
  ['html', `From: <Saved by Blink>\r\nMIME-Version: 1.0\r\n${multipart('related', html)}`],
  ['yaml', 'From: a@example.com\nTo: b@example.com\nSubject: Stock\n'],
])('%s is told by content', async (format, text) => {
  expect((await inspect(Buffer.from(text))).format).toBe(format)
})

test('a synchronous call reads the HTML of a message', () => {
  expect(convertTable(SENT + multipart('mixed', html), { to: 'csv' })).toContain('Crème,4')
})
