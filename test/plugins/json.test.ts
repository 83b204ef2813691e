import { JSONExtractor, jsonExtractorPlugin, YAMLExtractor } from 'sheetlift'
import { expect, it } from 'vitest'
import { extracted } from '../delivery/harness'
import { firstRows } from './files'

const ONE = '{"id":12345678901234567891,"home":{"city":"Köln"}}'
const TWO = '{"id":2,"home":{"city":"Lyon"}}'

it.each([
  ['a.JSON', `{"page":1,"data":[${ONE},${TWO}]}`, JSONExtractor, 'json'],
  ['a.ndjson', `${ONE}\n${TWO}\n`, jsonExtractorPlugin, 'json'],
  ['a.yml', `- ${ONE}\n- id: 2\n  home:\n    city: Lyon\n`, YAMLExtractor, 'yaml'],
])('delivers %s', async (name, content, plugin, type) => {
  const host = await extracted({ name, content }, {}, plugin())
  expect(host.jobs).toMatchObject([{ status: 'complete', operation: `extract-plugin-${type}` }])
  expect(firstRows(host)).toEqual([
    { id: '12345678901234567891', home_city: 'Köln' },
    { id: 2, home_city: 'Lyon' },
  ])
})

it('fails the job on one bad line, and makes no workbook', async () => {
  const host = await extracted({ name: 'a.jsonl', content: `${ONE}\n{"id":\n${TWO}\n` }, {}, JSONExtractor())
  expect(host.jobs).toMatchObject([{ status: 'failed', outcome: { message: expect.stringContaining('Line 2') } }])
  expect(host.workbooks).toEqual([])
})
