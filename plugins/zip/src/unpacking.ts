import {
  type ByteSource,
  type ByteStore,
  bytesSource,
  concatBytes,
  type Draft,
  ReadContext,
  type Steps,
  sizeOf,
} from '@sheetlift/core'
import { Allowance } from './allowance'
import type { ContainerOptions, Content, ReadMember } from './container'
import { documentParts } from './is-archive'

/** The container that each member's reading belongs to, so that an archive finds the one around it. */
const containers = new WeakMap<ReadContext, Unpacking>()

export interface MemberReading {
  member: Content
  drafts: Draft[]
  context: ReadContext
}

/** The reading of one container. */
export class Unpacking {
  readonly allowance: Allowance
  private readonly depth: number

  constructor(
    size: number,
    private readonly options: ContainerOptions,
    readonly context: ReadContext,
    private readonly readMember: ReadMember,
  ) {
    const outer = containers.get(context)
    this.allowance = outer?.allowance ?? new Allowance(options, size)
    this.depth = (outer?.depth ?? 0) + 1
    this.allowance.checkDepth(this.depth)
  }

  /** Unpacks a member first, because a reader may go over its file twice. */
  *read(member: Content, onProgress: (fraction: number) => void): Steps<MemberReading> {
    const { allowance, context: outer } = this
    const store = outer.store.openBytes?.()
    try {
      const source = member.text ?? (yield* unpacked(member, store))
      const parts = typeof source === 'string' ? undefined : documentParts(source, member.name)
      allowance.takeBytes(parts?.reduce((sum, { size }) => sum + size, 0) ?? 0)
      const format = member.format === 'detect' ? undefined : (member.format ?? this.options.format)
      const options = { ...this.options, format, fileName: member.name }
      const context = new ReadContext(outer.store, options, allowance.sizeForLimits(sizeOf(source)))
      if (outer.detected.choices) context.detected.choices = []
      if (outer.detected.grids) context.detected.grids = new Map()
      Object.defineProperty(context, 'progress', { get: () => 0, set: onProgress })
      containers.set(context, this)

      const drafts = yield* this.readMember(source, options, context)
      outer.scaleLimitsTo(allowance.sizeForLimits())
      outer.addCells(context.limits.maxAddedCells - context.cellsLeft)
      return { member, drafts, context }
    } finally {
      store?.close()
    }
  }
}

function* unpacked(member: Content, store?: ByteStore): Steps<ByteSource> {
  const held: Uint8Array[] = []
  for (const chunk of member.chunks()) {
    if (store) store.append(chunk)
    else held.push(chunk)
    yield
  }
  return store ?? bytesSource(concatBytes(held))
}
