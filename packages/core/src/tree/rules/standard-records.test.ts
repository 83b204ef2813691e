import { expect, it } from 'vitest'
import { readRecords } from '../../../../../shared/testing/tree'

it('takes the one item of a feed, though its categories outweigh it', () => {
  const tags = '<tags><tag>a</tag><tag>b</tag><tag>c</tag></tags>'
  expect(readRecords(`<rss><channel>${tags}<item><title>x</title></item></channel></rss>`).place).toBe(
    'rss/channel/item',
  )
})

it('takes the transactions of an OFX file, from its bank and card statements alike', () => {
  const list = (amount) => `<BANKTRANLIST><DTEND>2</DTEND><STMTTRN><TRNAMT>${amount}</TRNAMT></STMTTRN></BANKTRANLIST>`
  const { header, rows } = readRecords(`<OFX><STMTRS>${list(5)}</STMTRS><CCSTMTRS>${list(7)}</CCSTMTRS></OFX>`)
  expect([header, ...rows].map((row) => row.split('|')[0])).toEqual(['TRNAMT', '5', '7'])
})
