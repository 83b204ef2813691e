import { HTMLTableExtractor, XMLExtractor } from 'sheetlift'
import { expect, it } from 'vitest'
import { hostWith } from '../delivery/harness'
import { firstSheet, PEOPLE, records, table } from './files'

it("runs Flatfile's record hooks on every batch, by the slugs and keys of Flatfile's plugins", async () => {
  const host = await hostWith({}, HTMLTableExtractor({ chunkSize: 1 }), XMLExtractor({ chunkSize: 1 }))
  // It reads the platform's URL as it loads.
  const { recordHook } = await import('@flatfile/plugin-record-hook')
  for (const slug of ['Table-1', 'Sheet1']) {
    const hook = recordHook(slug, (record) => {
      record.set('first_name', `${record.get('first_name')} of ${slug}`)
      if (!record.get('email').includes('@')) record.addError('email', 'Not an address')
      return record
    })
    await host.mount(hook)
  }

  await host.upload({ name: 'people.html', content: table(...PEOPLE) })
  await host.settled()
  await host.upload({ name: 'people.xml', content: records(...PEOPLE) })
  await host.settled()

  const names = host.workbooks.flatMap(({ sheets }) => host.rows(sheets[0].id).map((row) => row.first_name))
  expect(names).toEqual(['Zoë of Table-1', 'Åke of Table-1', 'Zoë of Sheet1', 'Åke of Sheet1'])
  expect(host.counts(firstSheet(host).id)).toMatchObject({ total: 2, error: 1 })
  expect(host.jobs.map(({ outcome }) => outcome.message)).toEqual(Array(2).fill('plugins.extraction.extractedFile'))
})
