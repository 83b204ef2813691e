import { exceeded, type Limits } from '../../limits'
import { tidied } from '../../tidy'
import { type Scalar, TreeHandler } from '../events'
import { ITEM, type PathNode, subtreeOf } from '../path-node'
import type { TreeRule } from '../plan'
import { compactJson } from '../whole-value'
import { findInRecords, isRecord } from './inside-records'

const SHAPE_NAME = /coord|point|polygon|ring|path|arcs|geom|shape|bound/i

/** Nested lists of numbers are one cell, as JSON. In a file's only record they are more likely a table. */
export const geometry: TreeRule = (tree, plan) => {
  const isGeometry = (node: PathNode): boolean =>
    Boolean(node.children.get(ITEM)?.isList) &&
    !isRecord(node, plan) &&
    (node.count > 1 || SHAPE_NAME.test(node.name)) &&
    subtreeOf(node).every((each) => !each.hasNonNumber && (each === node || each.name === ITEM))
  const nodes = findInRecords(tree, plan, isGeometry)
  if (nodes.length === 0) return undefined
  const filter = (next: TreeHandler) => new AsJson(next, tree.limits)
  return {
    treatments: nodes.map((node) => ({ node, name: 'geometry', dissolves: true, filter })),
    choices: [tidied('geometry', `Nested lists of numbers, such as ${nodes[0].path}, are one cell each, as JSON.`)],
  }
}

/** The plan is a guess until the whole file is outlined, so this can be handed any value. */
class AsJson extends TreeHandler {
  private written = ''
  private isFirst = true
  private readonly ends: string[] = []

  constructor(
    private readonly next: TreeHandler,
    private readonly limits: Limits,
  ) {
    super()
  }

  override enter(isList: boolean): void {
    this.write(isList ? '[' : '{', true)
    this.ends.push(isList ? ']' : '}')
  }

  override key(name: string): void {
    this.write(`${JSON.stringify(name)}:`, true)
  }

  override scalar(value: Scalar): void {
    if (this.ends.length === 0) this.next.scalar(value)
    else this.write(compactJson(value), false)
  }

  override close(): void {
    this.written += this.ends.pop()
    this.isFirst = false
    if (this.ends.length > 0) return
    this.next.scalar(this.written)
    this.written = ''
    this.isFirst = true
  }

  private write(text: string, opens: boolean): void {
    this.written += this.isFirst ? text : `,${text}`
    this.isFirst = opens
    if (this.written.length > this.limits.maxCellLength) throw exceeded(this.limits, 'maxCellLength')
  }
}
