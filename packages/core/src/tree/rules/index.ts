import type { TreeRule } from '../plan'
import { alternatingKeys } from './alternating-keys'
import { byColumn } from './by-column'
import { childSheets } from './child-sheets'
import { envelope } from './envelope'
import { geometry } from './geometry'
import { includeAncestors } from './include-ancestors'
import { innerRows } from './inner-rows'
import { largestCollection } from './largest-collection'
import { locateRecords } from './locate-records'
import { loneRecord } from './lone-record'
import { nameValue } from './name-value'
import { namedRecords } from './named-records'
import { numberedRecords } from './numbered-records'
import { otherCollections } from './other-collections'
import { otherLists } from './other-lists'
import { parentValues } from './parent-values'
import { positionalCells } from './positional-cells'
import { recordChoice } from './record-choice'
import { recordPath } from './record-path'
import { splitRecords } from './split-records'
import { standardRecords } from './standard-records'
import { tooWide } from './too-wide'
import { wholeDocuments } from './whole-documents'

const ifTidy =
  (rule: TreeRule): TreeRule =>
  (tree, plan) =>
    tree.isTidy && !plan.refusal ? rule(tree, plan) : undefined

/** Each rule sees the plan as those before it left it. */
export const TREE_RULES: readonly TreeRule[] = [
  // The main sheet's records: the first of these to set `basis` wins, and `tooWide` corrects the one before it.
  recordPath,
  standardRecords,
  largestCollection,
  tooWide,
  envelope,
  wholeDocuments,
  locateRecords,
  // Further sheets, and records in other guises.
  otherCollections,
  ...[byColumn, namedRecords, loneRecord].map(ifTidy),
  // What the subtrees of a record become.
  ...[geometry, alternatingKeys, nameValue, positionalCells].map(ifTidy),
  // What its lists become, and what the rows carry.
  innerRows,
  ...[splitRecords, otherLists].map(ifTidy),
  includeAncestors,
  ifTidy(parentValues),
  childSheets,
  // What is said of the result.
  numberedRecords,
  recordChoice,
]
