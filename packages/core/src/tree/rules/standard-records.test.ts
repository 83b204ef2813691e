import { expect, it } from 'vitest'
import { readRecords } from '../../../../../shared/testing/tree'

it('takes the one item of a feed, though its categories outweigh it', () => {
  const tags = '<tags><tag>a</tag><tag>b</tag><tag>c</tag></tags>'
  expect(readRecords(`<rss><channel>${tags}<item><title>x</title></item></channel></rss>`).place).toBe(
    'rss/channel/item',
  )
})
