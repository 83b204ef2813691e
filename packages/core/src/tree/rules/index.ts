import type { TreeRule } from '../plan'
import { envelope } from './envelope'
import { includeAncestors } from './include-ancestors'
import { largestCollection } from './largest-collection'
import { numberedRecords } from './numbered-records'
import { otherCollections } from './other-collections'
import { recordChoice } from './record-choice'
import { recordPath } from './record-path'
import { standardRecords } from './standard-records'
import { tooWide } from './too-wide'
import { wholeDocuments } from './whole-documents'

/** Each rule sees the plan as those before it left it. */
export const TREE_RULES: readonly TreeRule[] = [
  // The main sheet's records: the first of these to set `basis` wins, and `tooWide` corrects the one before it.
  recordPath,
  standardRecords,
  largestCollection,
  tooWide,
  envelope,
  wholeDocuments,
  // Further sheets, and what the rows carry.
  otherCollections,
  includeAncestors,
  // What is said of the result.
  numberedRecords,
  recordChoice,
]
