import { MarkdownExtractor } from 'sheetlift'
import { expect, it } from 'vitest'
import { expectFailed, extracted } from '../delivery/harness'
import { firstRows } from './files'

it.each(['notes.md', 'NOTES.MARKDOWN'])('delivers the table in %s', async (name) => {
  const host = await extracted({ name, content: '| Port | Code |\n|-|-|\n| Oslo | 007 |\n' }, {}, MarkdownExtractor())
  expect(host.jobs).toMatchObject([{ status: 'complete', operation: 'extract-plugin-markdown' }])
  expect(firstRows(host)).toEqual([{ port: 'Oslo', code: '007' }])
})

it('a job that finds no table fails with the warning that tells why', async () => {
  const host = await extracted({ name: 'a.md', content: '| a | b | c |\n|-|-|\n' }, {}, MarkdownExtractor())
  expectFailed(host, /^No table.*\nline 1: A header and the dashes/)
})
