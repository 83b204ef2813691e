import { createExtractor } from '@sheetlift/extractor'
import { FORMATS } from '@sheetlift/formats'
import { expect, it } from 'vitest'
import { extracted, numbered, QUICK } from './harness'

it("a plugin names a slip in a reader's or a delivery option, and no real name", async () => {
  const options = { ...QUICK, delimeter: ';', chunksize: 1, recordPath: 'a' }
  const plugin = createExtractor({ type: 'any', match: /./, format: FORMATS.delimited.reader }, options)
  const { jobs } = await extracted(numbered(2), {}, plugin)
  expect(jobs[0].outcome.message.match(/(?<=Did you mean )\w+/g)).toEqual(['delimiter', 'chunkSize'])
})
