import { gzipSync } from 'node:zlib'
import { convertTable } from 'sheetlift/convert'
import { expect, test } from 'vitest'
import { table } from '../cli/command'
import { usePage } from './page'
import { PEOPLE_FILES } from './people-files'

const open = usePage()
const STATEMENT = 'Statement\n\nPayee;Amount;Code\nCafé;9,5;007\n\nBäckerei Müller;-38,20;8\nRent;100;9\n'
const csv = (rows) => rows.map((row) => row.join()).join('\n')

test('shows what was detected and every warning, and takes corrections', async () => {
  const { pick, facts, warnings, choose, grid, field, result } = await open()
  await pick('statement.csv', Buffer.from(STATEMENT, 'latin1'))
  expect(await facts()).toEqual({
    Format: 'CSV or TSV',
    Delimiter: 'Semicolon',
    Encoding: 'WINDOWS-1252',
    Header: 'Row 3',
    Rows: '3',
    Columns: '3',
  })
  expect(await warnings()).toContain('Row 3 is the header. 1 row above it is left out of the result.')
  await choose('Output format', 'JSON Lines')
  await field('Dynamic typing').check()
  expect(await result()).toContain('"Code":"007"}\n{"Payee":"Bäckerei Müller","Amount":"-38,20","Code":8}')
  await choose('Encoding', 'WINDOWS-1251')
  expect((await grid())[1][0]).toBe('Cafй')
  await choose('Delimiter', 'Pipe')
  expect(await facts()).toMatchObject({ Delimiter: 'Pipe', Columns: '1' })

  await pick('uneven.csv', 'a,,a\n1,2,3\n4,5\n6,7,8')
  expect([(await facts()).Delimiter, (await warnings()).length]).toEqual(['Comma', 3])
})

test('a row becomes the header by a click, by the keyboard, or by its number', async () => {
  const { page, pick, grid, facts, button, field, settled } = await open()
  await pick('statement.csv', STATEMENT)
  await page.getByRole('cell', { name: 'Bäckerei Müller' }).click()
  expect(await grid()).toEqual([
    ['Bäckerei Müller', '-38,20', '8'],
    ['Rent', '100', '9'],
  ])
  expect((await facts()).Header).toBe('Row 6')
  for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key)
  expect((await grid())[0]).toEqual(['Café', '9,5', '007'])
  await page.getByRole('cell', { name: 'Statement' }).click()
  expect((await grid())[0]).toEqual(['Statement', 'Column_2', 'Column_3'])
  await button('Detect it again').click()
  expect((await facts()).Header).toBe('Row 3')
  await field('Header row').fill('7')
  expect(await grid()).toEqual([['Rent', '100', '9']])
  await field('First row is the header').uncheck()
  await settled()
  expect(await facts()).toMatchObject({ Header: 'None', Rows: '5' })
})

test('sheets are tabs, each with its own header, and can be written together', async () => {
  const { page, pick, grid, field, choose, result } = await open()
  await pick('two.html', table(['A', 'B'], ['a', 'b'], ['1', '2']) + table(['C', 'D'], ['c', 'd']))
  await page.getByRole('cell', { name: 'a', exact: true }).click()
  await page.getByRole('tab', { selected: true }).press('ArrowRight')
  expect(csv(await grid())).toBe('C,D\nc,d')
  await choose('Output format', 'JSON')
  await field('All sheets').check()
  expect(JSON.parse(await result())).toEqual({ Table_1: [{ a: '1', b: '2' }], Table_2: [{ C: 'c', D: 'd' }] })
  await choose('Output format', 'CSV')
  expect(await result()).toBe('C,D\nc,d\n')

  await pick('many.html', Array.from({ length: 31 }, (_, n) => table(['N', 'M'], [n, n])).join(''))
  await choose('Sheet', 'Table_31 (1)')
  expect(csv(await grid())).toBe('N,M\n30,30')
})

test('the XML record element can be chosen', async () => {
  const { button, facts, choose, grid, field } = await open()
  await button('XML export').click()
  expect(await facts()).toMatchObject({ Records: 'orders/order', Rows: '3' })
  expect(await field('Record element').locator('option').allTextContents()).toEqual([
    'Auto-detect',
    'orders (1)',
    'orders/order (3)',
    'orders/order/customer (3)',
    'orders/order/line (5)',
  ])
  await choose('Record element', 'orders/order/line (5)')
  expect(await facts()).toMatchObject({ Records: 'orders/order/line', Rows: '5' })
  expect((await grid())[1].toSorted()).toEqual(['00417', '2', 'Kettle'])
})

test('columns are kept, dropped and renamed, in the result and its preview', async () => {
  const { pick, field, choose, result, grid, button, alert, warnings } = await open()
  await pick('a.csv', 'a,b,c\n1,2,3')
  await field('Keep b').uncheck()
  await field('Rename a').fill('First')
  await choose('Alignment', 'Right')
  expect(await result()).toMatch(/^\| First \| +c \|\n\| -+: \| -+: \|\n\| +1 \| +3 \|/)
  await field('Preview').check()
  expect(csv(await grid('Output'))).toBe('First,c\n1,3')
  await field('Rename a').fill('c')
  expect(await warnings()).toEqual(['Two columns are named "c", so one became "c_2".'])
  await button('Drop all').click()
  expect(await alert()).toContain('No column is kept')
  await button('Keep all').click()
  expect(csv(await grid('Output'))).toBe('c,b,c_2\n1,2,3')
})

test('wide Markdown gets a hint, and columns can be searched', async () => {
  const { page, pick, field, button, settled, result, choose } = await open()
  const headers = Array.from({ length: 16 }, (_, n) => `c${n}`)
  await pick('wide.csv', csv([headers, headers.map((_, n) => n)]))
  const hints = () => settled().then(() => page.getByText('Pick fewer columns, or use HTML').count())
  expect(await hints()).toBe(1)
  await field('Find a column').fill('C1')
  await button('Drop all').click()
  expect(await hints()).toBe(0)
  await choose('Output format', 'CSV')
  expect(await result()).toMatch(/^c0,c2,c3,c4,c5,c6,c7,c8,c9\n/)
})

test('every output format copies and downloads as the library writes it', async () => {
  const { pick, field, copy, download, button, toast } = await open()
  await pick('my.statement.csv', STATEMENT)
  for (const to of ['md', 'csv', 'tsv', 'json', 'jsonl', 'yaml', 'html', 'xml']) {
    await field('Output format').selectOption(to)
    const text = convertTable(STATEMENT, { to })
    expect(await copy()).toBe(text)
    expect(await download()).toEqual({ name: `my.statement.${to}`, bytes: Buffer.from(text) })
  }
  await field('Output format').selectOption('xlsx')
  const { name, bytes } = await download()
  expect([name, convertTable(bytes)]).toEqual(['my.statement.xlsx', convertTable(STATEMENT)])
  await button('Copy').click()
  expect(await toast()).toContain('cannot be copied')
})

test('dynamic typing types the columns of a workbook as a whole', async () => {
  const { pick, field, download, settled } = await open()
  await pick('prices.csv', 'Price,Code\n4.50,007\n3.25,345\n')
  await field('Dynamic typing').check()
  await field('Output format').selectOption('xlsx')
  await settled()
  const { bytes } = await download()
  // A number reads back without its format, where text would keep the last zero.
  expect(JSON.parse(convertTable(bytes, { to: 'json' }))).toEqual([
    { Price: '4.5', Code: '007' },
    { Price: '3.25', Code: '345' },
  ])
})

test('copies where the browser has no clipboard API', async () => {
  const { page, pick, button, toast, result } = await open()
  await pick('a.csv', 'a,b\n1,2')
  const clipboard = await page.evaluateHandle(() => navigator.clipboard)
  await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }))
  await button('Copy').click()
  expect(await toast()).toContain('Copied')
  expect(await clipboard.evaluate((own) => own.readText())).toBe(await result())
})

const ROWS = 100_000
const many = () => `N,Text\n${Array.from({ length: ROWS }, (_, n) => `${n},row ${n}\n`).join('')}`

test('100,000 rows are paged, sorted and downloaded, while the page holds 25', async () => {
  const { page, pick, grid, button, choose, download, result, region } = await open()
  await choose('Output format', 'CSV')
  await pick('many.csv', many())
  const firsts = async () => (await grid()).slice(1).map(([first]) => Number(first))
  expect(await firsts()).toEqual(Array.from({ length: 25 }, (_, n) => n))
  await button('Next page').click()
  expect((await firsts())[0]).toBe(25)
  await button('Last page').click()
  expect((await firsts()).at(-1)).toBe(ROWS - 1)
  for (const [column, start] of [
    ['N', [0, 1, 2]],
    ['N', [ROWS - 1, ROWS - 2, ROWS - 3]],
    ['Text', [0, 1, 2]],
  ]) {
    await button(column).click()
    expect((await firsts()).slice(0, 3)).toEqual(start)
  }
  expect(await page.locator('[aria-sort=ascending]').textContent()).toBe('Text')
  expect((await result()).length).toBe(50_000)
  expect(await region('Output').innerText()).toContain('Copy and Download give all of it')
  expect((await download()).bytes.toString() === many()).toBe(true)
})

test('long work shows progress and can be stopped, and a new worker starts offline', async () => {
  const { page, button, field, alert, grid } = await open()
  // The worker never hears of the first file, so it stays busy however fast the machine is.
  await page.evaluate(() => {
    Worker.prototype.postMessage = new Proxy(Worker.prototype.postMessage, {
      apply: (post, worker, args) => args[0].id > 1 && post.apply(worker, args),
    })
  })
  await field('File').setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('a,b\n1,2') })
  await page.getByRole('progressbar').waitFor()
  expect(await button('Convert').isDisabled()).toBe(true)
  await button('Stop').click()
  expect(await alert()).toContain('Stopped')
  await Promise.all([page.waitForEvent('worker'), button('Convert').click()])
  expect(csv(await grid())).toBe('a,b\n1,2')
})

test('markup and script in cells, headers and names are shown as text', async () => {
  const { page, pick, grid, field, choose, result } = await open()
  const cells = ['<img src=picture.png onerror=console.log(1)>', '<script>console.log(2)</script>', '<b>&amp;</b>']
  await pick('<i>.csv', csv([['A <u>title</u>'], cells, cells.toReversed()]))
  expect(await grid()).toEqual([cells, cells.toReversed()])
  await choose('Output format', 'HTML')
  expect(await result()).toContain('&lt;script&gt;')
  await field('Preview').check()
  expect(await grid('Output')).toEqual([cells, cells.toReversed()])
  expect(await page.locator('main :is(img, script, b, i, u)').count()).toBe(0)
})

test('reads an e-mail with a gzipped attachment', async () => {
  const { pick, facts, grid } = await open()
  const headers =
    'From: a@example.com\nContent-Type: application/gzip; name="a.csv.gz"\nContent-Transfer-Encoding: base64'
  await pick('stock.eml', `${headers}\n\n${gzipSync('Item,Qty\nBolt,4\n').toString('base64')}\n`)
  expect((await facts()).Format).toBe('E-mail')
  expect(await grid()).toEqual([
    ['Item', 'Qty'],
    ['Bolt', '4'],
  ])
})

test('reads each kind of file offline, and a PDF once it has fetched the reader', async () => {
  for (const isOnline of [false, true]) {
    const { pick, grid } = await open({ isOnline })
    for (const [name, content] of PEOPLE_FILES.filter(([name]) => name.endsWith('.pdf') === isOnline)) {
      await pick(name, content)
      expect((await grid())[1], name).toEqual(['Ada', 'a@example.com', '36'])
    }
  }
})
