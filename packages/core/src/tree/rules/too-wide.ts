import { option, say } from '../../message'
import { isLongOrCollection } from '../collections'
import { childrenOf, largest, outermost } from '../path-node'
import { type TreeRule, withAncestors } from '../plan'

/** A detected record with more values than a row may have gives way to the collection inside it. */
export const tooWide: TreeRule = ({ options, limits }, { basis, sheets: [main] }) => {
  // A user who sets the limit wants the refusal.
  if (basis?.rule !== 'largestCollection' || options.maxColumns !== undefined || options.repeated === 'join')
    return undefined
  const [detected] = main.from
  let record = detected
  while (record?.mostValuesInOne > limits.maxColumns) {
    const inner = largest(childrenOf(record).flatMap((child) => outermost(child, isLongOrCollection)))
    if (!inner || 2 * inner.values < record.values) break
    // The inline elements of a text make one cell, however many they are.
    if (options.isMarkup && inner.parent?.hasText && inner.hasText && inner.children.size === 0) break
    record = inner
  }
  if (record === detected) return undefined
  const reason = say`<${detected.name}> holds too many values for one row, so ${record.path} are the rows. Set ${option('recordPath')} to choose.`
  const pin = { recordPath: record.path, includeAncestors: true }
  return {
    sheets: [withAncestors({ ...main, from: [record] })],
    basis: { rule: 'tooWide', why: 'the element around them is too wide for a row' },
    choices: [{ rule: 'tooWide', sheet: main.name, reason, pin, alternatives: [], warning: { code: 'inner_records' } }],
  }
}
