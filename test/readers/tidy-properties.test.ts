import { Readable } from 'node:stream'
import { xlsx } from '@sheetlift/shared/workbooks'
import fc from 'fast-check'
import { extract, readSheets } from 'sheetlift'
import { describe, expect, test } from 'vitest'

const SEED = 20261224
const RUNS = 80

const WORDS = ['Alder', 'Birch Lane', 'Cedar', 'Elm and Sons', 'Fir', 'Hazel Court', 'Larch', 'Maple', 'Oak', 'Rowan']
const NAMES = 'Name Item Owner Place Code Opened Due Amount Count Price Share Status Contact Remark Weight'.split(' ')
const two = (n) => String(n).padStart(2, '0')

/** Each makes a cell of a whole number. */
const KINDS = {
  text: (n) => WORDS[n % WORDS.length],
  count: (n) => String(n % 500),
  amount: (n) => `${n % 900}.${(n % 89) + 11}`.replace(/0$/, '5'),
  date: (n) => `2024-${two((n % 12) + 1)}-${two((n % 28) + 1)}`,
  code: (n) => `K-${n}`,
  zeros: (n) => `00${n}`,
  year: (n) => String(1990 + (n % 35)),
  money: (n) => `$${n % 90},${100 + (n % 900)}.00`,
  share: (n) => `${n % 100}%`,
  email: (n) => `user${n}@example.com`,
  flag: (n) => (n % 2 ? 'yes' : 'no'),
  remark: (n) => ['Call back after the weekend.', 'Total Care Ltd', 'n/a', 'Note: fragile', '-'][n % 5],
}

const quoted = (cell) => (cell.includes(',') ? `"${cell}"` : cell)
const asNumber = (cell) => (cell !== '' && String(Number(cell)) === cell ? Number(cell) : cell)
const SAVINGS = {
  'a.csv': (rows) => rows.map((row) => `${row.map(quoted).join(',')}\n`).join(''),
  'a.html': (rows) => `<table>${rows.map((row) => `<tr><td>${row.join('<td>')}\n`).join('')}</table>`,
  'a.xlsx': (rows) => xlsx(rows.map((row) => row.map(asNumber))),
}

/** The file's sheets, which must be the same in memory and streamed. */
async function sheetsOf(fileName, rows, options) {
  const bytes = Buffer.from(SAVINGS[fileName](rows))
  const captured = Object.entries(await extract(bytes, { fileName, ...options })).map(([name, sheet]) => ({
    name,
    rows: [sheet.headers, ...sheet.data.map((record) => sheet.headers.map((header) => record[header].value))],
    metadata: sheet.metadata,
  }))
  const streamed = []
  for await (const { name, headers, metadata, rows } of readSheets(Readable.from([bytes]), { fileName, ...options })) {
    streamed.push({ name, rows: [headers], metadata })
    for await (const row of rows) streamed.at(-1).rows.push(row)
  }
  expect(streamed).toEqual(captured)
  return captured
}

/** Numbers that look random, from one seed, so that a long table shrinks quickly. */
const scattered = (seed, row, column) => (Math.imul(seed + row * 31 + column * 7919 + 1, 2654435761) >>> 8) % 9973

const lengths = (least) =>
  fc.oneof({ weight: 7, arbitrary: fc.integer({ min: least, max: 12 }) }, fc.integer({ min: 95, max: 320 }))
const kinds = fc.constantFrom(...Object.keys(KINDS))

function tableOf({ columns, length, seed }, suffix = '') {
  const cell = ({ kind, blanks = 0 }, row, column) =>
    scattered(seed + 1, column, row) % 10 < blanks ? '' : KINDS[kind](scattered(seed, row, column))
  return [
    columns.map((_, column) => NAMES[(seed + column) % NAMES.length] + suffix),
    ...Array.from({ length }, (_, row) => columns.map((each, column) => cell(each, row, column))),
  ]
}

const cleanTables = fc
  .record({
    columns: fc.array(fc.record({ kind: kinds, blanks: fc.constantFrom(0, 0, 0, 2, 7) }), {
      minLength: 1,
      maxLength: 7,
    }),
    length: lengths(1),
    seed: fc.nat(9999),
  })
  .map((table) => tableOf(table))

const blocks = fc.record({
  more: fc.array(kinds, { maxLength: 3 }),
  length: lengths(3),
  seed: fc.nat(9999),
  hasTitle: fc.boolean(),
  hasTotal: fc.boolean(),
  gap: fc.integer({ min: 1, max: 2 }),
})

/** A known table, of labels, other columns and counts, and the rows that a report shows for it. */
function blockOf({ more, hasTitle, hasTotal, gap, ...size }, index) {
  const columns = ['text', ...more, 'amount', 'count'].map((kind) => ({ kind }))
  const table = tableOf({ columns, ...size }, ['', ' in', ' out'][index])
  const sum = (at) =>
    String(
      Number(
        table
          .slice(1)
          .reduce((all, row) => all + Number(row.at(at)), 0)
          .toFixed(2),
      ),
    )
  const total = ['Total', ...more.map(() => ''), sum(-2), sum(-1)]
  const title = [`${['Stock', 'Arrivals', 'Departures'][index]} of the depot`]
  return { table, gap, rows: [...(hasTitle ? [title] : []), ...table, ...(hasTotal ? [total] : [])] }
}

const blank = (length) => Array.from({ length }, () => '')
const widthOf = (rows) => Math.max(...rows.map((row) => row.length))
const padded = (rows, width = widthOf(rows)) => rows.map((row) => [...row, ...blank(width - row.length)])

function sideBySide(parts) {
  const height = Math.max(...parts.map(({ rows }) => rows.length))
  const lineOf = ({ rows, gap }, line) => padded([rows[line] ?? []], widthOf(rows) + gap)[0]
  return Array.from({ length: height }, (_, line) => parts.flatMap((part) => lineOf(part, line)))
}

const NOTES = [['Source: the depot ledger, as closed on the last day of the month.'], ['Printed 2024-05-31 14:02']]

const reports = fc
  .record({
    given: fc.array(blocks, { minLength: 1, maxLength: 3 }),
    isBeside: fc.constantFrom(false, false, false, true),
    hasHeading: fc.boolean(),
    notes: fc.nat(NOTES.length),
    gutter: fc.nat(2),
  })
  .map(({ given, isBeside, hasHeading, notes, gutter }) => {
    // Tables beside each other start on one row.
    const parts = given.map((block, index) =>
      blockOf(isBeside ? { ...block, hasTitle: given[0].hasTitle } : block, index),
    )
    const body = isBeside
      ? [...sideBySide(parts), []]
      : parts.flatMap(({ rows, gap }) => [...rows, ...blank(gap).map(() => [])])
    const rows = [...(hasHeading ? [['Monthly report'], []] : []), ...body, ...NOTES.slice(0, notes)]
    return { tables: parts.map(({ table }) => table), rows: padded(rows.map((row) => [...blank(gutter), ...row])) }
  })

const textsIn = (value) => (typeof value === 'object' && value ? Object.values(value).flatMap(textsIn) : [value])

/** The filled cells of `rows` that the sheets hold less often. */
function lost(rows, sheets) {
  const held = new Map()
  for (const text of textsIn(sheets)) held.set(text, (held.get(text) ?? 0) + 1)
  return rows.flat().filter((cell) => cell !== '' && !(held.set(cell, held.get(cell) - 1).get(cell) >= 0))
}

describe.each(Object.keys(SAVINGS))('%s', (fileName) => {
  const holds = (arbitrary, check) => fc.assert(fc.asyncProperty(arbitrary, check), { seed: SEED, numRuns: RUNS })

  test('a clean table reads the same with and without tidy', () =>
    holds(cleanTables, async (rows) => {
      expect(await sheetsOf(fileName, rows, {})).toEqual(await sheetsOf(fileName, rows, { tidy: false }))
    }))

  test("a report's tables come back, and no filled cell is lost", () =>
    holds(reports, async ({ tables, rows }) => {
      const sheets = await sheetsOf(fileName, rows, { totals: 'drop' })
      expect(lost(rows, sheets)).toEqual([])
      expect(sheets.map((sheet) => sheet.rows)).toEqual(tables)
    }))
})
