import { HTMLTableExtractor } from 'sheetlift'
import { runImport } from 'sheetlift/importer'
import { expect, it } from 'vitest'
import { table } from '../cli/command'
import { hostWith } from '../delivery/harness'

function handler(record) {
  record
    .compute('email', (email) => email.toLowerCase(), 'Made lower case')
    .validate('email', (email) => email.includes('@'), 'Not an address')
    .computeIfPresent('city', (city, { originalValue }) => `${city} (${originalValue.email})`)
    .set('unknown', 'x')
    .setMetadata({ errors: record.getErrors().length, unknown: record.get('unknown') })
  if (record.getErrors('email').length > 0) record.addWarning(['name', 'city'], 'Cannot be reached')
  return record
}

it('gives the same result as @flatfile/plugin-record-hook for the same handler', async () => {
  const keys = ['name', 'email', 'city']
  const content = table(keys, ['Zoë', 'ZOE@example.com', 'Lyon'], ['Åke', 'None', 'Umeå'])
  const host = await hostWith({}, HTMLTableExtractor())
  // It reads the platform's URL as it loads.
  const { recordHook } = await import('@flatfile/plugin-record-hook')
  await host.mount(recordHook('Table-1', handler))
  await host.upload({ name: 'people.html', content })
  await host.settled()

  const template = { name: 'People', fields: keys.map((key) => ({ key, type: 'string' })) }
  const ours = await runImport(Buffer.from(content), template, { recordHook: handler })
  const comparable = ({ valid, metadata, values }) => ({
    valid,
    metadata,
    cells: keys.map((key) => [values[key].value, values[key].messages.map((m) => [m.type, m.message, m.source])]),
  })
  expect(ours.records.map(comparable)).toEqual(Array.from(host.records(host.workbooks[0].sheets[0].id), comparable))
  expect(ours.errors).toEqual([{ row: 2, field: 'email', value: 'none', message: 'Not an address' }])
})
