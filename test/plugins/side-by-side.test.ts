import { createRequire } from 'node:module'
import { HTMLTableExtractor, htmlTableParser, XMLExtractor, xmlParser } from 'sheetlift'
import { startHost } from 'sheetlift/host'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { PEOPLE, records, table } from './files'

// Flatfile's XML plugin has no named exports as an ES module.
const require = createRequire(import.meta.url)

const HEADERS = [' First Name ', 'Rate %', 'US$', 'HTTPStatus', 'userIDs', '007', '1e3', 'Größe', '名前', 'e-mail', '#']
const order = (id) =>
  `<order id="${id}"><shipTo kind="home"><postCode>0${id}</postCode><City>Oslo</City></shipTo><g:price>9.50</g:price></order>`

const FILES = {
  'keys.html': table(HEADERS, [...HEADERS.keys()]),
  'tables.html': table(...PEOPLE) + table(['Only', 'Headers']) + table(['a', 'b'], ['x &amp; y', '']),
  'people.xml': records(...PEOPLE),
  'orders.xml': `<?xml version="1.0"?><orders>${order(1)}${order(2)}${order(3)}</orders>`,
}

/** All that a user of the platform can see of a file, without ids and dates. */
function outcomeOf(host, file) {
  const { type, operation, status, info, outcome, acks } = host.jobs.find(({ source }) => source === file.id)
  const { name, labels, treatments, spaceId, environmentId, sheets } = host.workbooks.find(
    ({ id }) => id === file.workbookId,
  )
  return {
    fileStatus: file.status,
    job: { type, operation, status, info, outcome, stages: acks.slice(0, 4) },
    workbook: { name, labels, treatments, spaceId, environmentId },
    sheets: sheets.map(({ id, name, slug, config }) => ({ name, slug, config, rows: host.rows(id) })),
  }
}

const listeners = {
  flatfile: (listener) =>
    listener
      .use(require('@flatfile/plugin-extract-html-table').HTMLTableExtractor())
      .use(require('@flatfile/plugin-xml-extractor').XMLExtractor()),
  ourPlugins: (listener) => listener.use(HTMLTableExtractor()).use(XMLExtractor()),
  ourParsersInFlatfilesExtractor(listener) {
    const { Extractor } = require('@flatfile/util-extractor')
    listener.use(Extractor('.html', 'html-tables', htmlTableParser)).use(Extractor('.xml', 'xml', xmlParser))
  },
}

const outcomes = {}
let host

// One host serves all three at once, since Flatfile's Extractor sleeps for 3 s.
beforeAll(async () => {
  host = await startHost({ entitlements: ['headerSelection', 'sourceEditor'] })
  // Flatfile's plugins do not get past the Keep-Alive header of their SDK.
  const realFetch = fetch
  vi.stubGlobal('fetch', (url, { headers: { 'Keep-Alive': _, ...headers }, ...init }) =>
    realFetch(url, { ...init, headers }),
  )
  const uploads = {}
  for (const who of Object.keys(listeners)) {
    uploads[who] = await Promise.all(Object.entries(FILES).map(([name, content]) => host.upload({ name, content })))
  }
  await host.settled()

  const announcements = [...host.events]
  for (const [who, setUp] of Object.entries(listeners)) {
    const fileId = uploads[who].map(({ id }) => id)
    const listener = await host.mount((listener) => setUp(listener.filter({ fileId })))
    for (const event of announcements) await listener.dispatchEvent(event)
  }
  await host.settled()
  for (const [who, files] of Object.entries(uploads)) {
    outcomes[who] = Object.fromEntries(files.map((file) => [file.name, outcomeOf(host, file)]))
  }
})

afterAll(async () => {
  vi.unstubAllGlobals()
  await host.close()
})

describe.each(['ourPlugins', 'ourParsersInFlatfilesExtractor'])('%s', (who) => {
  it.each(Object.keys(FILES))("makes the job and the workbook of Flatfile's plugin from %s", (name) => {
    expect(outcomes.flatfile[name].job.status).toBe('complete')
    expect(outcomes[who][name]).toEqual(outcomes.flatfile[name])
  })
})
