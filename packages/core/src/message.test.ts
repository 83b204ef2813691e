import { expect, it } from 'vitest'
import { inMetadata, option, say, worded } from './message'

const wayOut = say`Set ${option('header', 'the header option')}.`
const message = say`${0} rows of ${'header'} are ${inMetadata('notes')}. ${wayOut}`

it('reads as the library words it', () => {
  expect(worded(message)).toBe('0 rows of header are in metadata.notes. Set the header option.')
})

it('lets a face word the mentions, and nothing else', () => {
  const asFlag = (mention) => mention.option && `--${mention.option}`
  expect(worded(message, asFlag)).toBe('0 rows of header are in metadata.notes. Set --header.')
})
