import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { useBrowser } from '@sheetlift/shared/browser'
import axe from 'axe-core'
import { runImport } from 'sheetlift/importer'
import { beforeAll, describe, expect, test } from 'vitest'
import { pdfOf } from '../../shared/testing/pdf'
import { build, root } from '../cli/command'
import { driverOf, serve, visit } from './embedding'
import { PEOPLE_FILES } from './people-files'
import STORED from './unfinished-version-1.json'

const browser = useBrowser()
beforeAll(() => build(), 300_000)

const EMBED = join(root, 'dist/embed')
const PATIENT = { timeout: 20_000 }
const PEOPLE = {
  name: 'People',
  fields: [
    { key: 'name', type: 'string', label: 'Name', constraints: [{ type: 'required' }] },
    { key: 'email', type: 'string', label: 'Email' },
    { key: 'age', type: 'number', label: 'Age' },
  ],
}
const CSV = 'Name,Email,Age\nAda,a@example.com,36\nBo,taken@example.com,44\nCy,c@example.com,old\n'

// A classic script, so it runs before the element is defined.
const HOST = `
  var calls = [], done = [], importer = document.querySelector('sheetlift-importer')
  var base = {
    template: ${JSON.stringify(PEOPLE)},
    user: 'u1',
    onDone: (summary) => done.push(summary),
    async onSubmit(records, session) {
      calls.push(records.map(({ values }) => Object.values(values).join()))
      self.session = session
      return records.filter(({ values }) => values.email?.startsWith('taken')).map(({ rowId }) => ({ rowId, field: 'email', message: 'Taken.' }))
    },
  }
  var set = (options) => void (importer.options = { ...base, ...options })
  set()`

/** A host's page that loads the importer from another origin, under the strictest policy that the guide names. */
async function open({ css = '', policy = 'worker-src blob:', ...options } = {}) {
  const cdn = await serve(EMBED, {}, { 'Access-Control-Allow-Origin': '*' })
  const page = `<!doctype html><html lang="en"><title>Host</title><link rel="stylesheet" href="host.css">
    <main><h1>Host</h1><button id="own">Open</button><p class="card">Text</p><sheetlift-importer></sheetlift-importer></main>
    <script src="host.js"></script><script type="module" src="${cdn}/index.js"></script>`
  const dialog = `own.onclick = async () => (self.closedWith = await (await import('${cdn}/index.js')).openImporter(base))`
  const csp = `default-src 'none'; script-src 'self' ${cdn}; style-src 'self'; img-src 'self'; ${policy}; require-trusted-types-for 'script'; trusted-types sheetlift`
  const files = { '/index.html': page, '/host.js': `${HOST}\n${dialog}`, '/host.css': css }
  const driver = await visit(browser(), await serve(EMBED, files, { 'Content-Security-Policy': csp }), options)
  const fetched = () => driver.requests.filter((url) => url.startsWith(cdn)).map((url) => url.slice(cdn.length + 1))
  return { ...driver, fetched, host: (code, argument?) => driver.page.evaluate(code, argument) }
}

describe('submitting', () => {
  test('hands over each valid row once, and the user mends what the host rejects; nothing leaves the browser', async () => {
    const { page, host, press, button, correct, rows, sees, requests, fetched } = await open()
    await button('Choose a file').waitFor()
    expect(fetched()).toEqual(['index.js'])
    expect(gzipSync(readFileSync(join(EMBED, 'index.js'))).length).toBeLessThan(200_000)

    const dataTransfer = await page.evaluateHandle((text) => {
      const data = new DataTransfer()
      data.items.add(new File([text], 'people.csv'))
      return data
    }, CSV)
    await page.locator('.drop-zone').dispatchEvent('drop', { dataTransfer })
    await press('Confirm the header')
    await press('Confirm the columns')
    await correct('Name', 1, 'Eve')
    await press('Submit 2 rows')
    expect(await rows()).toEqual(['2|Bo|taken@example.com✕Taken.|44', '3|Cy|c@example.com|old✕Not a number.'])
    for (const name of ['Header', 'Columns', 'Undo']) expect(await button(name).isDisabled()).toBe(true)
    await correct('Email', 2, 'b@example.com')
    await press('Undo')
    expect((await rows())[0]).toContain('Taken.')
    await correct('Email', 2, 'b@example.com')
    await correct('Age', 3, '51')
    await press('Submit 2 rows')
    await sees('3 rows were imported.')

    expect(await host('[calls, done, session]')).toEqual([
      [
        ['Eve,a@example.com,36', 'Bo,taken@example.com,44'],
        ['Bo,b@example.com,44', 'Cy,c@example.com,51'],
      ],
      [{ accepted: 3, skipped: 0 }],
      { importId: expect.stringMatching(/^imp_/), templateSlug: 'people', fileName: 'people.csv', user: 'u1' },
    ])
    const names = requests.map((url) => url.split('/').at(-1).replace(/-\w+/, ''))
    expect(names.sort()).toEqual(['', 'host.css', 'host.js', 'index.js', 'worker.js'])
    expect(await host(() => indexedDB.databases())).toEqual([])
  })

  test('loses nothing when the callback throws or makes no sense, and keeps the batches before', async () => {
    const { page, host, review, press, correct, rows, sees } = await open()
    await host(() => {
      const answers = [
        undefined,
        new Error('The server is down.'),
        { ok: false },
        [{ rowId: 9 }],
        [{ rowId: 2, message: 'Later.' }],
      ]
      self.logged = []
      set({
        batchSize: 1,
        logger: { error: (error) => logged.push(error.message) },
        onSubmit([{ rowId }]) {
          const answer = answers[calls.push(rowId) - 1]
          if (answer instanceof Error) throw answer
          return answer
        },
      })
    })
    await review('people.csv', CSV)
    await correct('Name', 2, 'Bob')
    await press('Submit 2 rows')
    for (const error of [/The server is down/, /must return nothing, or a list/, /no record with the rowId 9/]) {
      expect(await page.getByRole('alert').innerText()).toMatch(error)
      await press('Submit 1 row')
    }
    expect((await rows())[0]).toBe('2|Bob✕Later.|taken@example.com|44')
    await press('Check again')
    await press('Submit 1 row')
    await press('Finish without 1 row')
    await sees('1 row left out.')
    expect(await host('[calls, done, logged.length]')).toEqual([[1, 2, 2, 2, 2, 2], [{ accepted: 2, skipped: 1 }], 3])
  })

  test('takes no second press and no correction while the host is at work', async () => {
    const { page, host, review, button, sees } = await open()
    await host(() => set({ onSubmit: () => new Promise((resolve) => calls.push(resolve)) }))
    await review('people.csv', CSV)
    await button('Submit 2 rows').dblclick()
    await expect.poll(() => host('calls.length'), PATIENT).toBe(1)
    expect(await page.locator('.review').evaluate((review) => review.inert)).toBe(true)
    await host('calls[0]()')
    await sees('2 rows were imported. 1 row needs correcting.')
    expect(await host('calls.length')).toBe(1)
  })
})

test('hooks and validators give what they give in runImport, over several chunks and after a correction', async () => {
  const codeWith = (sizes, underWay = 0) => ({
    chunkSize: 700,
    concurrency: 3,
    async recordHook(record, { session }) {
      if (++underWay > 3) record.addError('name', 'Too many calls at once.')
      await null
      underWay--
      record.set('name', `${record.get('name')} of ${session.user}`).setMetadata({ row: record.rowId })
      if (record.get('age') === 0) record.setReadOnly('age')
    },
    bulkRecordHook: (records) => sizes.push(records.length),
    dataHook: ({ recordBatch }) => recordBatch.records[0].addWarning('email', 'First.'),
    validators: { adult: async (age) => age >= 18 || 'Too young.' },
  })
  const template = structuredClone(PEOPLE)
  template.fields[2].constraints = [{ type: 'external', validator: 'adult' }]
  const csv = `Name,Email,Age\n${Array.from({ length: 11_000 }, (_, n) => `P${n},e${n},${(n % 90) + 17}`).join('\n')}`
  const sizes = []
  const { records } = await runImport(Buffer.from(csv), template, { ...codeWith(sizes), user: 'u1' })

  const { page, host, review, press, correct, cell, rows } = await open()
  await host(
    `set({ ...(${codeWith})(self.sizes = []), template: ${JSON.stringify(template)}, onSubmit: (all) => void calls.push(all) })`,
  )
  await review('people.csv', csv)
  expect(await host('sizes')).toEqual(sizes)
  await correct('Age', 1, '0')
  await cell('Age', 1).click()
  expect(await page.locator('.editor').count()).toBe(0)
  await press('Undo')
  expect((await rows())[0]).toBe('1|P0 of u1|e0!First.|17✕Too young.')
  await press(/^Submit/)
  const valid = records.filter(({ valid }) => valid)
  const expected = valid.map(({ rowId, metadata, values: { name, email, age } }) => ({
    rowId,
    values: { name: name.value, email: email.value, age: age.value },
    metadata,
  }))
  expect(await host('JSON.stringify(calls)')).toBe(JSON.stringify([expected]))
})

describe("the host's reading options", () => {
  const HIDDEN = '<table><tr><th>Name<th>Age<tr><td>Ada<td>36<tr hidden><td>Bo<td>44</table>'
  const XML =
    '<r><log><n>1</n></log><log><n>2</n></log><p><team>A</team><c><name>Ada</name><email>a</email><age>1</age></c><c><name>Bo</name><email>b</email><age>2</age></c></p></r>'

  test("hold for every file, under the user's own choices", async () => {
    const { page, host, review, pick, press, rows } = await open()
    await host(() => set({ reading: { recordPath: 'p', nested: 'rows' } }))
    await review('people.xml', XML)
    expect(await rows()).toEqual(['1|Ada|a|1', '2|Bo|b|2'])
    await press('Start over')
    await host(() => set({ reading: new Proxy({ quote: "'", delimiter: ':', header: false, maxSheets: 1 / 0 }, {}) }))
    await pick('people.csv', "Name;Age\n'Ada; Jr';36\n")
    expect(await page.getByLabel('Delimiter', { exact: true }).inputValue()).toBe(':')
    await page.getByLabel('Delimiter', { exact: true }).selectOption(';')
    await page.getByRole('tabpanel').getByText('Ada; Jr', { exact: true }).waitFor()
    await page.getByLabel('First row is the header').check()
    await press('Confirm the header')
    await press('Confirm the columns')
    expect(await rows()).toEqual(['1|Ada; Jr||36'])
  })

  test('stay with an import that is resumed under others, and no advice names them', async () => {
    const { page, host, review, pick, press, correct, rows } = await open()
    await host('set({ resume: true, reading: { includeHidden: true } })')
    await review('people.html', HIDDEN)
    await correct('Age', 2, '45')
    await page.reload()
    await host('set({ resume: true })')
    await press('Go on with it')
    expect(await rows()).toEqual(['1|Ada||36', '2|Bo||45'])
    page.once('dialog', (question) => question.accept())
    await press('Start over')
    await pick('people.html', HIDDEN)
    for (const step of ['Header', 'Review']) {
      await press(step)
      expect(await page.locator('.warning li').allTextContents()).toEqual(['A hidden row was left out. (line 1)'])
    }
  })

  test('are checked', async () => {
    const { host, pick, sees, problems } = await open()
    await pick('people.csv', CSV)
    for (const [reading, error] of [
      ['{ includeHiden: true }', 'does not take "includeHiden"'],
      ["{ sheet: 'A' }", 'does not take "sheet"'],
      ['{ nested: 1 }', 'The option nested must be'],
      ['{ transform() {} }', 'reading must be an object of plain data'],
    ]) {
      await host(`set({ reading: ${reading} })`)
      await sees(error)
      await expect.poll(() => problems.join()).toContain(error)
    }
    problems.length = 0
  })
})

describe('resuming', () => {
  const inStore = ([work, file] = []) =>
    new Promise((resolve) => {
      indexedDB.open('sheetlift').onsuccess = ({ target }) => {
        const store = target.result.transaction('unfinished', 'readwrite').objectStore('unfinished')
        if (work) store.put(work, ['u1', 'people', 'work'])
        if (file) store.put(new File([file.text], file.name), ['u1', 'people', 'file'])
        store.count().onsuccess = (event) => resolve(event.target.result)
      }
    })

  test('goes on at the next visit, for that user and template only, and is cleared when done', async () => {
    const { page, host, review, press, correct, rows, sees } = await open()
    await host('set({ resume: true })')
    await review('people.csv', CSV)
    await press('Submit 2 rows')
    await correct('Age', 3, '51')
    await page.reload()
    for (const other of ["user: 'u2'", "template: { ...base.template, name: 'Staff' }"]) {
      await host(`set({ resume: true, ${other} })`)
      await sees('Drop a file here')
    }
    await host('set({ resume: true })')
    await press('Go on with it')
    expect(await rows()).toEqual(['2|Bo|taken@example.com✕Taken.|44', '3|Cy|c@example.com|51'])
    await correct('Email', 2, 'b@example.com')
    expect(await host(inStore)).toBe(2)
    await press('Submit 2 rows')
    await sees('3 rows were imported.')
    expect(await host('calls')).toEqual([['Bo,b@example.com,44', 'Cy,c@example.com,51']])
    await expect.poll(() => host(inStore), PATIENT).toBe(0)
  })

  test('opens the stored sample of version 1, and says so of a newer or a damaged one', async () => {
    const { host, press, rows, sees } = await open()
    async function visitWith(work) {
      await host("set({ resume: true, user: 'other' })")
      await sees('Drop a file here')
      await host(inStore, [work, STORED.file])
      await host('set({ resume: true })')
    }
    await visitWith(STORED.work)
    await press('Go on with it')
    expect(await rows()).toEqual(['2|Bo|taken@example.com✕Taken.|4.5', '3|Cy|c@example.com|51'])
    await visitWith({ ...STORED.work, version: 2 })
    await sees('stored as version 2')
    await visitWith({ ...STORED.work, work: {} })
    await sees('damaged')
    await press('Discard it')
    await expect.poll(() => host(inStore), PATIENT).toBe(0)
  })

  test('warns and goes on when the browser stores nothing', async () => {
    const { host, review, rows, sees } = await open()
    await host(() => {
      indexedDB.open = () => {
        throw new Error('Denied.')
      }
      set({ resume: true })
    })
    await review('people.csv', CSV)
    await sees('cannot keep your work')
    expect(await rows()).toHaveLength(3)
  })
})

test('reads every kind of file, and fetches a heavy reader only when it is needed', async () => {
  const { review, rows, press, fetched } = await open()
  for (const [name, content, library] of PEOPLE_FILES) {
    const before = fetched().length
    await review(name, content)
    expect((await rows())[0], name).toBe('1|Ada|a@example.com|36')
    expect(
      fetched()
        .slice(before)
        .join()
        .replace(/-\w+\.js/g, ''),
      name,
    ).toBe(library)
    await press('Start over')
  }
})

test('says so when a reader cannot be fetched, or a file is too large or has a password', async () => {
  const { page, host, pick, press, sees, problems } = await open()
  await host(() => {
    const dataTransfer = new DataTransfer()
    dataTransfer.items.add(new File(Array(101).fill(new Blob([new Uint8Array(2 ** 20)])), 'large.csv'))
    importer.shadowRoot.querySelector('.importer').dispatchEvent(new DragEvent('drop', { dataTransfer }))
  })
  await sees('The largest file that can be imported is 100 MB.')
  await pick('a.pdf', pdfOf([{}], { password: 'x' }))
  await sees('Save a copy without one')
  await press('Start over')
  await page.route('**/yaml-*.js', (route) => route.abort())
  await pick('a.yaml', '- a: 1')
  await sees('The reader for this file could not be loaded.')
  expect(problems.splice(0)).toHaveLength(1)
})

test('says what is wrong with its options, and with a policy that forbids its worker', async () => {
  const { page, host, pick, sees, problems } = await open({ policy: "worker-src 'none'" })
  const unknown = {
    name: 'A',
    fields: [{ key: 'a', type: 'string', constraints: [{ type: 'external', validator: 'iban' }] }],
  }
  for (const [options, error] of [
    ['onSubmit: undefined', /onSubmit is missing/],
    ['resume: true, user: undefined', /resume needs the option user/],
    ['recordHook: 1', /recordHook must be a function/],
    [`template: ${JSON.stringify(unknown)}`, /"iban" is unknown/],
  ]) {
    await host(`set({ ${options} })`)
    expect(await page.getByRole('alert').innerText()).toMatch(error)
  }
  await host('set()')
  await pick('people.csv', CSV)
  await sees('worker-src blob:')
  expect(problems.splice(0).join()).toMatch(/onSubmit is missing/)
})

test('keeps its work when it is taken out and put back, and apart from a second importer', async () => {
  const { page, host, review, correct } = await open()
  await review('people.csv', CSV)
  await correct('Age', 3, '51')
  await host('importer.remove()')
  await host(`set(); document.body.append(importer, Object.assign(importer.cloneNode(), { options: base }))`)
  const [first, second] = [0, 1].map((index) => driverOf(page, page.locator('sheetlift-importer').nth(index)))
  const markup = '<img src=x onerror=console.log(1)>'
  await second.review(`${markup}.csv`, `Name,Email,Age\n${markup},e,1\n`)
  await first.correct('Name', 3, 'Di')
  expect([(await first.rows())[2], ...(await second.rows())]).toEqual(['3|Di|c@example.com|51', `1|${markup}|e|1`])
})

test("styles neither leak nor suffer from the page's, and follow the theme", async () => {
  const lookOf = (element) => {
    const style = getComputedStyle(element)
    return Object.fromEntries(
      [...style].filter((name) => !name.startsWith('--')).map((name) => [name, style.getPropertyValue(name)]),
    )
  }
  const { page, host, button } = await open()
  const restyle = (css) => host((text) => void document.styleSheets[0].insertRule(`@media all { ${text} }`), css)
  const looks = () =>
    Promise.all([button('Choose a file'), page.getByText('Drop a file here')].map((each) => each.evaluate(lookOf)))
  const plain = await looks()
  await restyle(`html { font-size: 62.5%; --accent: red; --card: red } button { padding: 3em }
    * { color: red !important; font: italic 30px/3 serif !important; letter-spacing: 4px; text-transform: uppercase }`)
  expect(await looks()).toEqual(plain)
  expect(await page.locator('p.card').evaluate(lookOf)).toMatchObject({
    'border-top-width': '0px',
    'box-sizing': 'content-box',
  })

  await restyle(`html { --sheetlift-accent: rgb(1, 2, 3); --sheetlift-on-accent: rgb(4, 5, 6); --sheetlift-text: rgb(7, 8, 9);
    --sheetlift-background: rgb(0, 0, 0); --sheetlift-font: cursive }`)
  expect(await looks()).toMatchObject([
    { 'background-color': 'rgb(1, 2, 3)', color: 'rgb(4, 5, 6)', 'font-family': 'cursive' },
    { color: 'rgb(7, 8, 9)' },
  ])
  expect((await page.locator('.drop-zone').evaluate(lookOf))['background-color']).toMatch(/^color\(srgb 0\.00/)
})

test.each([
  ['light', 1280],
  ['dark', 360],
])('the dialog, in %s at %i pixels, works by keyboard alone and has no axe finding', async (scheme, width) => {
  const { page, host } = await open({ css: `html { color-scheme: ${scheme} }`, viewport: { width, height: 740 } })
  const dialog = page.getByRole('dialog', { name: 'Import People' })
  const { button, cell, settled, sees } = driverOf(page, dialog)
  const hasFocus = (target) => target.evaluate((element) => element.matches(':focus-within'))
  await host(axe.source)
  async function check(state) {
    await settled()
    const { violations } = await host(() => window.axe.run({ preload: false, resultTypes: ['violations'] }))
    const overflow = await dialog.evaluate((box) => box.scrollWidth - box.clientWidth)
    const findings = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)
    expect.soft({ findings, overflow }, state).toEqual({ findings: [], overflow: 0 })
  }
  async function use(target) {
    await settled()
    for (let presses = 0; !(await hasFocus(target)); presses++) {
      expect([presses < 30, await hasFocus(dialog)]).toEqual([true, true])
      await page.keyboard.press('Tab')
    }
    await page.keyboard.press('Enter')
  }

  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await dialog.waitFor()
  await check('start')
  await page.keyboard.press('Shift+Tab')
  expect(await hasFocus(button('Choose a file'))).toBe(true)
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), use(button('Choose a file'))])
  await chooser.setFiles({ name: 'people.csv', mimeType: 'text/csv', buffer: Buffer.from(CSV) })
  await sees('people.csv')
  await check('header')
  await use(button('Confirm the header'))
  await check('columns')
  await use(button('Confirm the columns'))
  await use(button('Submit 2 rows'))
  await check('rejected')
  await use(cell('Email', 2))
  await page.keyboard.press('Escape')
  await page.keyboard.press('Enter')
  await page.keyboard.type('b@example.com\n')
  await use(button('Submit 1 row'))
  await sees('2 rows were imported.')

  const questions = []
  page.on('dialog', (question) => (questions.push(question.message()) < 3 ? question.dismiss() : question.accept()))
  for (let times = 0; times < 3; times++) await page.keyboard.press('Escape')
  await expect.poll(() => host('self.closedWith'), PATIENT).toBeDefined()
  expect(questions).toEqual(Array(3).fill(expect.stringContaining('not finished')))
  expect(await host('[closedWith, document.activeElement.id]')).toEqual([{ accepted: 2, isDone: false }, 'own'])
  expect(await page.locator('sheetlift-importer').count()).toBe(1)
})
