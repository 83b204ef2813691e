import { DelimiterExtractor } from 'sheetlift'
import { expect, it } from 'vitest'
import { expectFailed, extracted, hostWith, QUICK } from '../delivery/harness'
import { firstRows, firstSheet, PEOPLE, PEOPLE_ROWS } from './files'

const people = (delimiter) => PEOPLE.map((row) => row.join(delimiter)).join('\r\n')

it('takes only the extensions that it is given, each with its own options', async () => {
  const host = await hostWith(
    {},
    DelimiterExtractor('.txt', QUICK),
    DelimiterExtractor('dat', { ...QUICK, delimiter: '~' }),
  )
  await host.upload({ name: 'a.TXT', content: people(';') })
  await host.upload({ name: 'b.dat', content: people('~') })
  await host.upload({ name: 'c.csv', content: people(',') })
  await host.settled()
  const job = { operation: 'extract-plugin-delimiter', status: 'complete' }
  expect(host.jobs).toMatchObject([job, job])
  expect(host.workbooks.map(({ sheets }) => host.rows(sheets[0].id))).toEqual([PEOPLE_ROWS, PEOPLE_ROWS])
})

it('delivers every row under letters when the user may select the header', async () => {
  const file = { name: 'a.txt', content: 'Staff\n\nName,Age\nZoë,30\n' }
  const host = await extracted(file, { entitlements: ['headerSelection'] }, DelimiterExtractor('txt', QUICK))
  expect(firstRows(host)).toEqual([
    { a: 'Staff', b: '' },
    { a: '', b: '' },
    { a: 'Name', b: 'Age' },
    { a: 'Zoë', b: '30' },
  ])
  expect(firstSheet(host).metadata).toEqual({ rowHeaders: [3] })
})

it.each([
  ['a,b\n1,"2\n3,4', /Line 2.*never closes/],
  ['\n', /empty/],
])('fails the job on %j', async (content, cause) => {
  expectFailed(await extracted({ name: 'a.txt', content }, {}, DelimiterExtractor('txt', QUICK)), cause)
})
