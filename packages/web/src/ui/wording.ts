import { messageOf, partsOf, type Wording } from '@sheetlift/core'

/** The button that reads the file again. */
export const RETRY = import.meta.env.MODE === 'embed' ? 'Check again' : 'Convert'

/** The fields that set an option. */
const LABELS = new Map([
  ['format', 'Input format'],
  ['encoding', 'Encoding'],
  ['delimiter', 'Delimiter'],
  ['header', 'Header row'],
  ['recordPath', 'Record element'],
  ['tidy', 'Tidy reports'],
  ['totals', 'Leave out totals'],
  ['dynamicTyping', 'Dynamic typing'],
])

/** A reader speaks to a programmer, of options and `metadata`. */
export const inPageWords: Wording = (mention) => {
  if ('metadata' in mention) return mention.metadata === 'totalRows' ? 'under Totals' : 'left out of the result'
  // Advice on a field that stands beside the message, or that the page lacks, is of no use here.
  if ('advice' in mention) return ''
  const isBareName = mention.text !== '' && !('value' in mention)
  return isBareName ? LABELS.get(mention.option) : undefined
}

/** An error's message. There is no field for a password, so it is no use asking for one. */
export function inPlainWords(error: unknown): string {
  const parts = [partsOf(error)].flat()
  const isLocked = parts.some((part) => typeof part !== 'string' && 'option' in part && part.option === 'password')
  return isLocked ? 'This file has a password. Save a copy without one, and choose that.' : messageOf(error)
}
