import { checkOptions, readerRules, SheetliftError } from '@sheetlift/core'
import type { Container, ContainerOptions } from './container'
import { listMembers } from './list-members'
import { archiveRules } from './options'
import { isCompanion, readMembers } from './read-members'
import { Unpacking } from './unpacking'

const rules = { ...readerRules, ...archiveRules }

export const archiveFormat: Container = {
  name: 'archive',
  noSheets: 'No table was found in the archive.',
  rules,
  checkOptions: (options) => checkOptions<Omit<ContainerOptions, 'format'>>(options, rules),
  *read(source, options, context, readMember) {
    if (typeof source === 'string') {
      throw new SheetliftError('invalid_input', 'An archive must be given as bytes, not as a string.')
    }
    const unpacking = new Unpacking(source.size, options, context, readMember)
    const all = listMembers(source, options, unpacking.allowance)
    if (all.length === 0) throw new SheetliftError('empty_file', 'The archive holds no file.')
    const keepsNames = all.filter(({ name }) => !isCompanion(name)).length <= 1
    const members = all.map((member) => ({ ...member, keepsNames }))
    return yield* readMembers(members, unpacking)
  },
}
