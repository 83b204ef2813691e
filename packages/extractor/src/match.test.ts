import { expect, it } from 'vitest'
import { fileMatcher } from './match'

it.each([
  ['html', ['a.html', 'A.HTML', 'a.b.html'], ['notesxhtml', 'html', 'a.html.bak']],
  ['.XML', ['a.xml'], ['axml']],
  ['_daily.txt', ['sales_daily.txt'], ['sales.txt']],
  [['htm', /^report/], ['a.htm', 'report.pdf'], ['a.html']],
  [/\.log$/g, ['a.log', 'b.log'], ['a.LOG']],
])('%s picks its files', (pattern, taken, left) => {
  expect([...taken, ...left].filter(fileMatcher(pattern))).toEqual(taken)
})
