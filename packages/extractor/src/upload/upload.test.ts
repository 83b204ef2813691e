import { setTimeout } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { settingsFrom } from '../options'
import { upload } from './upload'

it('reads no further than one batch past those that a slow platform holds', async () => {
  let read = 0
  let stored = 0
  let mostAhead = 0
  const platform = {
    settings: settingsFrom(),
    call: async () => ({ counts: { total: stored } }),
    async insert() {
      await setTimeout(15)
      mostAhead = Math.max(mostAhead, read - stored)
      stored += 10
    },
  }
  function* records() {
    while (read++ < 300) yield '{}'
  }
  await upload(platform, {
    sheets: [{ id: 's', name: 'S', fields: [], rowCount: 300, records }],
    parallel: 2,
    pace: { maxRows: 10, maxBytes: 1000, notBefore: 0, resendCutWrites: false, forgetSingleRows: false },
    signal: new AbortController().signal,
    onProgress() {},
  })
  expect(stored).toBe(300)
  expect(mostAhead).toBeLessThanOrEqual(31)
})
