import type { Choice } from '../choice'
import { tidied } from '../tidy'
import { type Scalar, TreeHandler } from './events'
import { childrenOf, ITEM, largest, type PathNode } from './path-node'

const FEWEST_RECORDS = 3
const KEY_COLUMN = 'key'

export const KEYED_RECORDS: Choice = tidied(
  'keyed-records',
  `An object holds like records under their ids, so each is a row, with its id in the column "${KEY_COLUMN}".`,
)

/** The keys that lead to an object of like records which holds most of a document's values. */
export function keyedRecords(root: PathNode): string[] | undefined {
  const keys: string[] = []
  for (let node: PathNode | undefined = root; node?.count === 1 && !node.isList; keys.push(node?.name ?? '')) {
    if (2 * node.values <= root.values) return undefined
    if (areLikeRecords(childrenOf(node))) return keys
    node = largest(childrenOf(node))
  }
  return undefined
}

function areLikeRecords(members: PathNode[]): boolean {
  const areIds = members.every(({ name }) => /\d/.test(name))
  if (members.length < (areIds ? 2 : FEWEST_RECORDS)) return false
  if (members.some(({ isList, hasText, count }) => isList || hasText || count > 1)) return false
  const model = members[0].children
  // Columns, each with its values under the numbers of the rows.
  if (model.has(ITEM) || model.has('0') || (model.size < 2 && !areIds)) return false
  const alike = members.filter(({ children }) => {
    const shared = [...children.keys()].filter((name) => model.has(name)).length
    return 2 * shared > Math.max(model.size, children.size)
  })
  return alike.length > 1 && 3 * alike.length > 2 * members.length
}

/** Passes a document on with the object at `keys` as a list, each of whose items starts with its key. */
export class KeyedAsList extends TreeHandler {
  private depth = 0
  /** How many of the open objects lie on the way to the keyed one, which is the last of them. */
  private onPath = 0
  private lastKey = ''
  private wrapsList = false

  constructor(
    private readonly keys: string[],
    private readonly next: TreeHandler,
  ) {
    super()
  }

  private get isAtMember(): boolean {
    return this.onPath > this.keys.length && this.depth === this.onPath
  }

  override enter(isList: boolean): void {
    if (this.isAtMember) {
      this.startMember(isList)
      if (isList) this.next.enter(true)
      this.wrapsList = isList
    } else {
      const isNext =
        !isList && this.depth === this.onPath && (this.depth === 0 || this.lastKey === this.keys[this.depth - 1])
      if (isNext) this.onPath++
      this.next.enter(isList || (isNext && this.onPath > this.keys.length))
    }
    this.depth++
  }

  override key(name: string): void {
    this.lastKey = name
    if (!this.isAtMember) this.next.key(name)
  }

  override scalar(value: Scalar): void {
    if (this.isAtMember) this.startMember(true)
    this.next.scalar(value)
    if (this.isAtMember) this.next.close()
  }

  override close(): void {
    this.next.close()
    if (this.depth-- === this.onPath) this.onPath--
    else if (this.isAtMember && this.wrapsList) this.next.close()
  }

  /** A member that is no object becomes one, with itself as `value`. */
  private startMember(isBare: boolean): void {
    this.next.enter(false)
    this.next.key(KEY_COLUMN)
    this.next.scalar(this.lastKey)
    if (isBare) this.next.key('value')
  }
}
