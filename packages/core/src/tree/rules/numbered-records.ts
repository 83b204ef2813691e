import { option, say } from '../../message'
import type { TreeRule } from '../plan'

/** Warns where the outline has counted `row1`, `row2` as `row`. */
export const numberedRecords: TreeRule = (_, { sheets }) => ({
  choices: sheets.flatMap(({ name: sheet, from }) =>
    from
      .filter(({ name, parent }) => parent?.numberedStem === name)
      .map(({ name, parent }) => ({
        rule: 'numberedRecords',
        sheet,
        reason: say`Elements named ${name} and a number were read as one kind of record, without their numbers.${option('recordPath', '')}`,
        alternatives: [{ effect: 'read them as the columns of one row', options: { recordPath: parent?.path } }],
        warning: { code: 'numbered_records' },
      })),
  ),
})
