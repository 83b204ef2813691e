import { checkOptions, readerRules, SheetliftError } from '@sheetlift/core'
import type { Container } from './container'
import { listMembers } from './list-members'
import { archiveRules } from './options'
import { readMembers, warnOfSkipped } from './read-members'
import { Unpacking } from './unpacking'

/** Plain text would pass for a table of one column. */
const NOTE = /^(?:read[-_ ]?me|licen[cs]e|copying|notice|changelog)(?:\.txt)?$/i

const rules = { ...readerRules, ...archiveRules }

export const archiveFormat: Container = {
  name: 'archive',
  noSheets: 'No table was found in the archive.',
  rules,
  checkOptions: (options) => checkOptions(options, rules),
  *read(source, options, context, readMember) {
    if (typeof source === 'string') {
      throw new SheetliftError('invalid_input', 'An archive must be given as bytes, not as a string.')
    }
    const unpacking = new Unpacking(source.size, options, context, readMember)
    const all = listMembers(source, options, unpacking.allowance)
    if (all.length === 0) throw new SheetliftError('empty_file', 'The archive holds no file.')
    const others = all.filter(({ name }) => !NOTE.test(name))
    const members = others.length > 0 ? others : all
    const keepsNames = members.length === 1
    const drafts = yield* readMembers(
      members.map((member) => ({ ...member, keepsNames })),
      unpacking,
    )
    const notes = members === all ? [] : all.filter(({ name }) => NOTE.test(name)).map(({ path }) => path)
    if (notes.length > 0) warnOfSkipped(notes, 'The name is that of a note, not of a table.', context)
    return drafts
  },
}
