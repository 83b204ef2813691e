import { extract, inspect } from '@sheetlift/formats'
import { expect, test } from 'vitest'
import { plainSheets } from '../../../../shared/testing/fixtures'
import { delimiterParser } from '../parser'

function read(lines, options = {}) {
  const warnings = []
  const capture = delimiterParser(`${lines.join('\n')}\n`, { ...options, onWarning: (each) => warnings.push(each) })
  const sheets = Object.values(plainSheets(capture))
  const rows = sheets.flatMap(({ headers, rows }) => [headers, ...rows].map((cells) => cells.join('/')))
  return { rows, warnings, sheets, metadata: capture.Sheet1.metadata }
}

const PLAIN = ['id  town name    n', ' 1  Upper Fen    3', '22  東京', ' 3              12']

// biome-ignore format: the lines are read as a picture
test.each([
  ['spaces', PLAIN],
  ['no-break spaces', PLAIN.map((line) => line.replaceAll(' ', '\u00a0'))],
  ['spaces, in colour', PLAIN.map((line) => `\x1b[1m${line}\x1b[0m`)],
  ['padding by characters', ['id town name  n', ' 1 Upper Fen  3', '22 東京', ' 3           12']],
  ['one rule and a title', ['Depots by town', '', PLAIN[0], '==================', ...PLAIN.slice(1)]],
  ['rules as long as the names', ['id town name  n', '-- ---------  -', ' 1 Upper Fen  3', '22 東京', ' 3           12']],
  ['sqlcmd', ['id  town name  n', '--- ---------- ---', '  1 Upper Fen    3', ' 22 東京', '  3             12', '', '(3 rows affected)'], '(3 rows affected)'],
  ['SQL*Plus', [' id town name\t  n', '--- ---------- ----', '  1 Upper Fen\t  3', '', ' id town name\t  n', '--- ---------- ----', ' 22 東京', '  3\t\t 12', '', '3 rows selected.'], '3 rows selected.'],
  ['psql', [' id | town name | n', '----+-----------+----', '  1 | Upper Fen |  3', ' 22 | 東京      |', '  3 |           | 12', '(3 rows)'], '(3 rows)'],
  ['MySQL', ['+----+-----------+----+', '| id | town name | n  |', '+----+-----------+----+', '|  1 | Upper Fen |  3 |', '| 22 | 東京      |    |', '|  3 |           | 12 |', '+----+-----------+----+', '3 rows in set (0.00 sec)'], '3 rows in set (0.00 sec)'],
  ['DuckDB', ['┌───────┬───────────┬───────┐', '│  id   │ town name │   n   │', '│ int32 │  varchar  │ int32 │', '├───────┼───────────┼───────┤', '│     1 │ Upper Fen │     3 │', '│    22 │ 東京      │       │', '│     3 │           │    12 │', '├───────┴───────────┴───────┤', '│ 3 rows          3 columns │', '└───────────────────────────┘'], '3 rows 3 columns'],
])('reads a table aligned by %s', async (_, lines, note) => {
  const { rows, warnings, metadata } = read(lines)
  expect(rows).toEqual(['id/town name/n', '1/Upper Fen/3', '22/東京/', '3//12'])
  expect(warnings.map(({ code }) => code).filter((code) => code !== 'preamble')).toEqual(['aligned_text'])
  expect(metadata?.notes?.at(-1)?.[0]).toBe(note)
  expect((await extract(Buffer.from(lines.join('\r\n')))).Sheet1.headers).toEqual(['id', 'town name', 'n'])
})

// biome-ignore format: the lines are read as a picture
test.each([
  ['psql', [' id | note', '----+------', '  1 | a|b +', '    | c', '  2 | C++']],
  ['psql with drawn lines', [' id │ note', '────┼──────', '  1 │ a|b ↵', '    │ c', '  2 │ C++']],
  ['MySQL', ['+----+-------+', '| id | note  |', '+----+-------+', '|  1 | a|b', 'c |', '|  2 | C++   |', '+----+-------+']],
  ['a grid', ['+----+------+', '| id | note |', '+====+======+', '| 1  | a|b  |', '|    | c    |', '+----+------+', '| 2  | C++  |', '+----+------+']],
  ['SQLite', ['id  note', '--  ----', '1   a|b', '    c', '', '2   C++']],
])('keeps a value with a bar and two lines from %s', (_, lines) => {
  expect(read(lines).rows).toEqual(['id/note', '1/a|b\nc', '2/C++'])
})

test.each([
  ['rows', ['│ a │ b │', '├───┼───┤', '│ 1 │ x │', '│ · │ · │'], ['a/b', '1/x']],
  ['columns', ['│ a │ … │', '├───┼───┤', '│ 1 │ … │'], ['a/…', '1/…']],
])('warns of %s that DuckDB did not print', (_, lines, expected) => {
  const { rows, warnings } = read(['┌───┬───┐', ...lines, '└───┴───┘'])
  expect(rows).toEqual(expected)
  expect(warnings.map(({ code }) => code)).toContain('shortened_table')
})

test('joins pages, and parts the results of two queries', () => {
  const page = (number, row) => [`\fStock        Page ${number}`, '', 'Part    Name        Count', row]
  const paged = read([...page(1, 'A-1     Hex bolt    1,200'), ...page(2, 'B-22    Nut, M6         7')])
  expect(paged.rows).toEqual(['Part/Name/Count', 'A-1/Hex bolt/1,200', 'B-22/Nut, M6/7'])
  expect(paged.metadata).toMatchObject({ preamble: [['Stock        Page 1']], notes: [['Stock        Page 2']] })
  const session = [' a | b', '---+---', ' 1 | 2', '(1 row)', 'Owners', '', ' name', '-------', ' Ann B', '(1 row)']
  expect(read(session).sheets.map(({ rows }) => rows)).toEqual([[['1', '2']], [['Ann B']]])
})

test('keeps whole the values of late lines that break the alignment, and says where', () => {
  const body = Array.from({ length: 600 }, (_, id) => `${String(id).padEnd(5)}Upper Fen     3`)
  const late = ['600  Abcdefghijk lmno   4', '601  Abcdefghijklmnopqrs 5', '602  Abcdefghijk 123']
  const { rows, warnings } = read(['id   town          n', ...body, ...late])
  expect(rows.slice(-3)).toEqual(['600/Abcdefghijk lmno/4', '601/Abcdefghijklmnopqrs 5/', '602/Abcdefghijk/123'])
  expect(warnings[1]).toMatchObject({ code: 'misaligned_line', count: 2, line: 602 })
})

test.each([
  ['names', ['Full name', 'Anna Smith', 'John Brown', 'Mary  Jones']],
  ['addresses', ['Address', '12 High St  Leeds', '14 Mill Rd  York', '9 Long Lane  Hull']],
  ['account numbers', ['DE12  3456  7890', 'DE98  7654  3210', 'FR11  2222  3333']],
  ['phone numbers', ['Work tel', '+44  324  6220', '+44  951  9234', '+33  706  1727']],
  ['quoted lines', ['"Ann    Oslo     3"', '"Bo     Hull    14"', '"Cyril  York   159"']],
  ['a log', ['10:00:00  main  Started', '10:00:01  disk  Low space', '10:00:02  net   Failed']],
  ['a log with no times', ['INFO   main   Started', 'WARN   disk   Low space', 'ERROR  net    Failed']],
  ['prose', ['Title', '-----', 'It was late.  The rain fell.', 'We went home.  Nobody spoke.', 'It ended.  So.']],
  ['settings', ['name     : acl', 'version  : 2', 'licence  : free']],
  ['folded rows', ['ID NAME', '-- -----', 'TOWN  N', '----- --', ' 1 Ann', 'Oslo   3']],
  ['padded CSV', ['id ,name   ,n', '1  ,Ann    ,3', '22 ,Bo     ,4']],
  ['padded pipes', ['id | name   | n', '1  | Ann    | 3', '22 | Bo     | 4']],
  ['a box in a field', ['id,text', '1,"', '+---+', '| a |', '+---+', '| 1 |', '+---+', '"']],
])('leaves %s as it was', (_, lines) => {
  expect(read(lines).sheets).toEqual(read(lines, { quote: '"' }).sheets)
  expect(read(lines).warnings.map(({ code }) => code)).not.toContain('aligned_text')
})

test('gives way to options, and tells inspect which', async () => {
  for (const options of [{ tidy: false }, { delimiter: ',' }]) expect(read(PLAIN, options).rows[1]).toBe(PLAIN[1])
  expect(read(PLAIN, { header: 2, skipFooter: 1 }).rows).toEqual(['1/Upper Fen/3', '22/東京/'])
  const { sheets } = await inspect(Buffer.from(PLAIN.join('\n')))
  expect(sheets[0].choices.find(({ rule }) => rule === 'aligned-text').alternatives[0].options).toEqual({ tidy: false })
})
