import { SheetliftError } from '../../errors'
import { MAIN_SHEET } from '../options'
import type { TreeRule } from '../plan'

/** Where no list stands out, a document of values is a row, or as a list gives its items. */
export const wholeDocuments: TreeRule = ({ root, outer, options }, { basis }) => {
  if (basis) return undefined
  const ofLines = options.areLines || outer.severalDocuments
  const problem = 'The file holds a single value, not an array or an object of records.'
  const why = ofLines ? 'each document is a record' : outer.root === 'object' ? 'no list outweighs it' : 'it is a list'
  return {
    sheets: [{ name: MAIN_SHEET, from: [root], ofLines }],
    basis: { rule: 'wholeDocuments', why },
    settled: outer.settled,
    refusal: !ofLines && outer.root === 'scalar' ? new SheetliftError('no_records', problem) : undefined,
  }
}
