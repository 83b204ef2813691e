import { extract } from 'sheetlift'
import { runImport, updateRecord } from 'sheetlift/importer'
import { writeChunks } from 'sheetlift/writers'
import { describe, expect, test } from 'vitest'
import { useImportPage } from './importing'

const open = useImportPage()

const PEOPLE = {
  name: 'People',
  fields: [
    { key: 'name', type: 'string', label: 'Name', constraints: [{ type: 'required' }] },
    { key: 'email', type: 'string', label: 'Email', constraints: [{ type: 'unique' }] },
    { key: 'age', type: 'number', label: 'Age' },
  ],
}
const CSV = 'Name,Email,Age\nAda,a@example.com,36\nBo,b@example.com,old\nCy,b@example.com,51\n'
const TAKEN = 'Error: Another row has the same value.'
const lines = ({ text }) => text.trim().split(/\r?\n/)

async function review(template = PEOPLE, content = CSV, name) {
  const driver = await open()
  await driver.start(template, content, name)
  await driver.step('Review')
  return driver
}

function workbookOf(sheets) {
  const given = Object.entries(sheets).map(([name, [headers, ...rows]]) => ({
    name,
    headers,
    rowCount: rows.length,
    rows: () => rows,
  }))
  return Buffer.concat([...writeChunks('xlsx', given)])
}

describe('the template', () => {
  test('is pasted, also over all of the last one, without becoming the input', async () => {
    const { page, button, field, pick, step, records } = await open()
    await pick('people.csv', CSV)
    expect(await button('Confirm the header').getAttribute('aria-disabled')).toBe('true')
    await button('Use a sample').click()
    await button('Edit JSON').click()
    expect(JSON.parse(await field('Template as JSON').inputValue()).name).toBe('Customers')
    await page.evaluate((text) => navigator.clipboard.writeText(text), JSON.stringify(PEOPLE))
    await page.keyboard.press('ControlOrMeta+a')
    await page.keyboard.press('ControlOrMeta+v')
    await button('Use this template').click()
    await step('Review')
    expect((await records())[0]).toEqual(['1', 'Ada', 'a@example.com', '36'])
  })

  test('is drafted from the file, and downloaded', async () => {
    const { button, pick, step, facts, save } = await open()
    await pick('stock.csv', 'Item,In stock\nKettle,4\nToaster,7\n')
    await button('Draft from the file').click()
    await step('Review')
    expect(await facts()).toMatchObject({ Valid: '2', Invalid: '0' })
    await button('Edit JSON').click()
    expect(JSON.parse((await save('Download template')).text).fields[1]).toMatchObject({
      key: 'in_stock',
      type: 'number',
    })
  })

  test('says what is wrong with a bad one, and keeps the last good one', async () => {
    const { give, alert, region } = await open()
    await give('Choose a template', 't.json', Buffer.from(`\ufeff${JSON.stringify(PEOPLE)}`, 'utf16le'))
    const withField = (field) => JSON.stringify({ name: 'Bad', fields: [{ key: 'a', type: 'string', ...field }] })
    const ruled = (validator, config) => withField({ constraints: [{ type: 'external', validator, config }] })
    for (const [text, error] of [
      ['{"name": ', /not valid JSON/],
      ['[]', /must be an object/],
      [withField({ type: 'money' }), /field "a".*money/],
      [ruled('iban'), /field "a".*iban/],
      [ruled('pattern', { pattern: '(' }), /field "a".*pattern/],
    ]) {
      await give('Choose a template', 't.json', text)
      await expect.poll(alert, { timeout: 20_000 }).toMatch(error)
    }
    expect(await region('Template').innerText()).toContain('Template: People')
  })
})

describe('the header and the columns', () => {
  test('shows confidence, a suggestion and the columns left out, and takes a choice', async () => {
    const { button, field, region, choose, step, records, warnings } = await open()
    await button('Customers with mistakes').click()
    await step('Confirm the header')
    const row = (name) =>
      region('Columns')
        .getByRole('listitem')
        .filter({ has: field(`Column for ${name}`) })
    expect(await row('Email').innerText()).toMatch(/100% match\s+ada@example.com/)
    expect(await row('Newsletter').innerText()).toMatch(/[89]\d% match/)
    expect(await region('Columns').locator('.unmatched').innerText()).toMatch(/Left out.*Credit amount, Shop notes/)
    await row('Credit limit')
      .getByRole('button', { name: /^Use Credit amount \(\d\d%\)/ })
      .click()
    await choose('Column for Name', 'No column')
    await row('Name').getByText('Needs a column').waitFor()
    await button('Match again').click()
    await choose('Column for Credit limit', 'Credit amount')
    await step('Confirm the columns')
    expect((await records())[0]).toEqual(['1', 'Ada Moreno', 'ada@example.com', 'team', '2025-01-14', '1200.5', 'true'])
    expect((await warnings()).join()).toContain('left out: "Shop notes"')
  })

  test('imports the sheet and the header row that were chosen, and names the other sheets', async () => {
    const { page, button, start, step, records, warnings } = await open()
    const staff = [
      ['x', 'y', 'z'],
      ['Name', 'Email', 'Age'],
      ['Ada', 'a@example.com', 1.234],
    ]
    await start(PEOPLE, workbookOf({ Cover: [['Title'], ['Staff list']], Staff: staff }), 'people.xlsx')
    await page.getByRole('tab', { name: 'Staff' }).click()
    await page.getByLabel('Header row').fill('2')
    await page.getByRole('link', { name: 'Documents' }).click()
    await page.getByRole('tablist').waitFor({ state: 'detached' })
    await page.getByRole('link', { name: 'Import' }).click()
    await page.getByRole('tablist').waitFor()
    await step('Review')
    await page.getByLabel('Decimal mark').selectOption(',')
    expect(await records()).toEqual([['1', 'Ada', 'a@example.com', '1.234']])
    expect((await warnings()).join()).toContain('Only the sheet "Staff" was imported, not "Cover".')
    await button('Age, row 1: 1.234').click()
    expect(await page.getByLabel('Correct Age, row 1').inputValue()).toBe('1,234')
  })

  test('starts on the sheet that fits the template', async () => {
    const { page, start } = await open()
    const staff = [
      ['Name', 'Email'],
      ['Ada', 'a@example.com'],
    ]
    await start(PEOPLE, workbookOf({ Cover: [['Title'], ['Staff list']], Staff: staff }), 'people.xlsx')
    const selected = () => page.getByRole('tab', { selected: true }).innerText()
    await expect.poll(selected, { timeout: 10_000 }).toContain('Staff')
    await page.getByRole('tab', { name: 'Cover' }).click()
    expect(await selected()).toContain('Cover')
  })

  test('a sheet with no data rows is an error', async () => {
    const { alert } = await review(PEOPLE, 'Name,Email,Age\n')
    expect(await alert()).toContain('no data rows')
  })
})

describe('the review', () => {
  test('marks invalid cells in words, and corrects them by mouse', async () => {
    const { page, button, field, cell, facts, messages, records, correct } = await review()
    expect(await facts()).toEqual({ Rows: '3', Valid: '1', Invalid: '2', 'Errors in': 'Email (2), Age (1)' })
    expect(await messages()).toEqual([`2 ${TAKEN}`, '2 Error: Not a number.', `3 ${TAKEN}`])
    await field('Invalid rows only').check()
    expect((await records()).map(([number]) => number)).toEqual(['2', '3'])

    await cell('Age', 2).click()
    await page.keyboard.type('44')
    await correct('Email', 3, 'c@example.com')
    expect(await messages()).toEqual([])
    expect(await facts()).toMatchObject({ Valid: '3', 'Corrected cells': '2' })
    expect(await records()).toEqual([
      ['2', 'Bo', 'b@example.com', '44'],
      ['3', 'Cy', 'c@example.com', '51'],
    ])

    await correct('Email', 3, 'a@example.com')
    expect(await messages()).toEqual([`1 ${TAKEN}`, `3 ${TAKEN}`])
    for (let times = 0; times < 3; times++) await button('Undo').click()
    expect(await messages()).toEqual(expect.arrayContaining([`2 ${TAKEN}`, '2 Error: Not a number.', `3 ${TAKEN}`]))
  })

  test('corrects by keyboard, and Escape changes nothing', async () => {
    const { page, cell, records, settled } = await review()
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key).then(settled)
    }
    await page.getByRole('button', { name: 'Age', exact: true }).focus()
    await press('Tab', 'Enter', 'X', 'Escape', 'Tab', 'Enter', 'Z', 'Enter', 'Tab', 'F2', '7', 'Enter')
    await press('ArrowDown', 'ArrowLeft', 'ArrowLeft', 'Enter', 'Q', 'Tab')
    expect(await records()).toEqual([
      ['1', 'Ada', 'a@example.com', '36'],
      ['2', 'Bo', 'Z', '7'],
      ['3', 'Q', 'b@example.com', '51'],
    ])
    expect(await cell('Age', 2).getAttribute('aria-label')).toBe('Age, row 2: 7, corrected')
  })

  test('offers the options of a category, and takes a paste into a cell', async () => {
    const { page, button, cell, step, records, settled } = await open()
    await button('Customers with mistakes').click()
    await step('Review')
    await cell('Plan', 4).click()
    await button('Business').click()
    await settled()
    await cell('Name', 7).focus()
    await page.evaluate(() => navigator.clipboard.writeText('Gus\n'))
    await page.keyboard.press('ControlOrMeta+v')
    const shown = await records()
    expect([shown[3][3], shown[6][1]]).toEqual(['business', 'Gus'])
  })

  test('asks before it discards corrections that were not saved', async () => {
    const { page, button, correct, records, save } = await review()
    await correct('Age', 2, '44')
    let question
    page.once('dialog', (dialog) => {
      question = dialog.message()
      return dialog.dismiss()
    })
    await button('Start over').click()
    expect(question).toContain('not been saved')
    expect((await records())[1][3]).toBe('44')
    await save('Save progress')
    await button('Start over').click()
    await page.getByText('Drop a file anywhere').waitFor()
  })

  test('keeps the line breaks and the whole length of a cell that is edited', async () => {
    const long = `one\n${'x'.repeat(1500)}`
    const { page, cell, choose, save } = await review(PEOPLE, `Name,Email,Age\n"${long}",a,1\n`)
    await cell('Name', 1).click()
    await page.keyboard.press('ControlOrMeta+End')
    await page.keyboard.type('!\n')
    await choose('Output format', 'JSON')
    expect(JSON.parse((await save('Download records')).text)[0].name).toBe(`${long}!`)
  })

  test('does not guess a decimal mark or a date order, and keeps corrections when they are set', async () => {
    const fields = [PEOPLE.fields[0], { key: 'paid', type: 'number' }, { key: 'on', type: 'date' }]
    const { choose, messages, records, correct } = await review(
      { name: 'Paid', fields },
      'Name;paid;on\nAda;1,234;03/04/2025\n',
    )
    expect(await messages()).toEqual([
      expect.stringMatching(/Set Decimal mark\.$/),
      expect.stringMatching(/Set Date order\.$/),
    ])
    await correct('Name', 1, 'Eve')
    await choose('Decimal mark', 'Comma: 1.234,5')
    await choose('Date order', 'Day first: 31/12')
    expect(await records()).toEqual([['1', 'Eve', '1.234', '2025-04-03']])
    await choose('Decimal mark', 'Point: 1,234.5')
    await choose('Date order', 'Month first: 12/31')
    expect(await records()).toEqual([['1', 'Eve', '1234', '2025-03-04']])
  })

  test('sets a correction aside while its field has another column, and keeps it across views', async () => {
    const { page, region, step, choose, correct, records } = await review()
    await correct('Age', 2, '44')
    await step('Columns')
    await choose('Column for Age', 'No column')
    await step('Review')
    expect((await records())[1][3]).toBe('')
    expect(await region('Review').innerText()).toMatch(/1 correction .* set aside/)
    await step('Columns')
    await choose('Column for Age', 'Age')
    await page.getByRole('link', { name: 'Tables' }).click()
    await region('Sheets').waitFor()
    await page.getByRole('link', { name: 'Import' }).click()
    await step('Review')
    expect((await records())[1][3]).toBe('44')
  })

  test('stays on its page of a large file after a correction', async () => {
    const rows = Array.from(
      { length: 5000 },
      (_, index) => `P${index},${index}@example.com,${index === 4990 ? 'x' : 1}`,
    )
    const { button, correct, records, facts } = await review(PEOPLE, `Name,Email,Age\n${rows.join('\n')}`)
    await button('Last page').click()
    await correct('Age', 4991, '2')
    const shown = await records()
    expect([shown.length, shown[15]]).toEqual([25, ['4991', 'P4990', '4990@example.com', '2']])
    expect(await facts()).toMatchObject({ Valid: '5,000' })
  })

  test('shows markup in names, labels, cells and messages as text', async () => {
    const markup = (name) => `<img src=${name} onerror=console.log(1)>`
    const rule = { type: 'external', validator: 'email', config: { message: markup('message') } }
    const field = {
      key: '__proto__',
      type: 'string',
      label: markup('label'),
      description: markup('about'),
      constraints: [rule],
    }
    const { page, region, start, step, records, messages, correct } = await open()
    await start(
      { name: markup('name'), fields: [field] },
      JSON.stringify([{ [markup('label')]: markup('cell'), '<hr>': 1 }]),
      'a.json',
    )
    await step('Columns')
    for (const text of [markup('label'), markup('about'), '<hr>'])
      expect(await region('Columns').innerText()).toContain(text)
    await step('Review')
    expect(await records()).toEqual([['1', markup('cell')]])
    await correct(markup('label'), 1, markup('typed'))
    expect(await records()).toEqual([['1', markup('typed')]])
    expect(await messages()).toEqual([`1 Error: ${markup('message')}`])
    expect(await page.locator('main :is(img, hr)').count()).toBe(0)
  })
})

describe('downloads', () => {
  test('hold every row unless asked, and say what is left out', async () => {
    const { field, region, save } = await review()
    expect(await region('Output').innerText()).toContain('3 rows, including 2 invalid rows')
    const all = await save('Download records')
    expect([all.name, ...lines(all)]).toEqual([
      'people-records.csv',
      'name,email,age',
      ...lines({ text: CSV }).slice(1),
    ])
    await field('Leave out invalid rows').check()
    expect(await region('Output').innerText()).toContain('1 of 3 rows, and leaves out 2 invalid rows')
    expect(lines(await save('Download records'))).toEqual(['name,email,age', 'Ada,a@example.com,36'])
    const errors = await save('Download errors')
    expect([errors.name, lines(errors)[2]]).toEqual(['people-errors.csv', '2,age,old,Not a number.'])
  })

  // In threes, because Chromium drops a page's eleventh download in one second.
  test.each([
    ['csv', 'tsv', 'md'],
    ['json', 'jsonl', 'yaml'],
    ['html', 'xml', 'xlsx'],
  ])('can be read back from %s, %s and %s, lists too', async (...formats) => {
    const template = { ...PEOPLE, fields: [...PEOPLE.fields, { key: 'tags', type: 'string-list' }] }
    const { field, save } = await review(template, 'Name,Age,tags\nAda,old,"a,b"\nBo,x,c\n')
    for (const format of formats) {
      await field('Output format').selectOption(format)
      for (const [label, key, values] of [
        ['Download records', 'name', ['Ada', 'Bo']],
        ['Download errors', 'value', ['old', 'x']],
      ]) {
        const { name, bytes, text } = await save(label)
        const [{ data }] = Object.values(await extract(bytes, { fileName: name }))
        expect(
          data.map((row) => row[key].value),
          name,
        ).toEqual(values)
        if (name === 'people-records.json') expect(JSON.parse(text)[0].tags).toEqual(['a', 'b'])
        if (name === 'people-records.csv') expect(text).toContain('"a, b"')
      }
    }
  })
})

describe('a saved import', () => {
  test('opens again with its corrections, here and in the library', async () => {
    const first = await review(PEOPLE, `${CSV}Di,d@example.com,"1,500"\n`)
    await first.correct('Age', 2, '44')
    const saved = await first.save('Save progress')
    expect(saved.name).toBe('people-progress.json')
    expect((await updateRecord(JSON.parse(saved.text), 3, { email: 'c' })).counts.invalid).toBe(1)

    const { give, choose, correct, facts, save } = await open()
    await give('Open a saved import', saved.name, saved.bytes)
    await correct('Email', 3, 'c@example.com')
    await choose('Decimal mark', 'Comma: 1.234,5')
    expect(await facts()).toMatchObject({ Template: 'People', Valid: '4' })
    const records = await save('Download records')
    expect([records.name, ...lines(records).slice(2)]).toEqual([
      'people-records.csv',
      'Bo,b@example.com,44',
      'Cy,c@example.com,51',
      'Di,d@example.com,1.5',
    ])
  })

  test('is known when chosen like any file, and is read-only if it needs a hook', async () => {
    const recordHook = (record) => record.addWarning('name', 'From a hook')
    const state = await runImport(Buffer.from(CSV), PEOPLE, { recordHook })
    const { page, region, pick, cell, messages } = await open()
    await pick('state.json', JSON.stringify(state, null, 2))
    expect(await messages()).toContain('1 Warning: From a hook')
    await cell('Age', 2).click()
    expect(await page.locator('.editor').count()).toBe(0)
    expect(await region('Review').innerText()).toContain('cannot be corrected here')
  })

  test('is refused when it is something else, newer or damaged', async () => {
    const state = await runImport(Buffer.from(CSV), PEOPLE)
    const { button, give, alert } = await open()
    for (const [content, error] of [
      [PEOPLE, /not a saved import/],
      [{ ...state, version: 99 }, /version 99/],
      [{ ...state, records: state.records.with(1, {}) }, /damaged at row 2/],
    ]) {
      await give('Open a saved import', 'saved.json', JSON.stringify(content))
      expect(await alert()).toMatch(error)
      await button('Start over').click()
    }
  })
})

test('a list field shows the first of the columns that it gathers', async () => {
  const { page, start, step } = await open()
  await start({ name: 'Posts', fields: [{ key: 'tags', type: 'string-list' }] }, '[{"tags":["a","b"]}]', 'posts.json')
  await step('Columns')
  await expect.poll(() => page.getByLabel('Column for tags').locator('option:checked').textContent()).toBe('tags.0')
})
