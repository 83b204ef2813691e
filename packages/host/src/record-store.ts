import { setOwn } from '@sheetlift/core'
import { HttpError, isObject, parseJson } from './checks'
import type { CellMessage, HostCell, HostRecord, RecordCounts } from './model'
import { scanBatch } from './scan-batch'
import type { Extent, Storage } from './storage'

/** Records are parsed and rewritten this many at a time, whatever the size of the batch they came in. */
const SEGMENT_RECORDS = 200

type Cells = Record<string, { value?: unknown; messages?: CellMessage[] } | null>

export interface RecordChange {
  values?: Cells
  metadata?: Record<string, unknown>
  config?: unknown
}

/** `null` holds the place of a deleted record. */
type Stored = RecordChange | null

/** Consecutive records. */
interface Segment {
  first: number
  count: number
  live: number
  invalid: number
  /** The records' JSON, without the array's brackets. */
  extent: Extent
  /** An untouched segment holds bare cells, as the client sent them. */
  rewritten: boolean
}

/** One sheet's records, on disk. A record's id is its position, so memory holds nothing for each record. */
export class RecordStore {
  private readonly segments: Segment[] = []
  private readonly storage: Storage
  private readonly idPrefix: string
  /** The counts as they stood before each write, oldest first. */
  private readonly history: { writtenAt: number; before: RecordCounts }[] = []
  private total = 0
  private invalid = 0
  /** The position of the next record. */
  end = 0

  constructor(storage: Storage, idPrefix: string) {
    this.storage = storage
    this.idPrefix = idPrefix
  }

  /** Stores a JSON array of records as it came, and returns their number. */
  insert(bytes: Buffer): number {
    const runs = scanBatch(bytes, SEGMENT_RECORDS)
    const { offset } = this.storage.put(bytes)
    const before = this.end
    const segments = runs.map(({ start, end, count }, index) => {
      // Only records that bring their own messages can be invalid, so only those are parsed.
      const cells = bytes.subarray(start, end).includes('"messages"') ? parseRun<Cells>(bytes, start, end) : []
      const invalid = cells.filter((values) => !isValid({ values })).length
      const first = before + index * SEGMENT_RECORDS
      const extent = { offset: offset + start, length: end - start }
      return { first, count, live: count, invalid, extent, rewritten: false }
    })
    this.noteWrite()
    for (const segment of segments) {
      this.segments.push(segment)
      this.end += segment.count
      this.total += segment.live
      this.invalid += segment.invalid
    }
    return this.end - before
  }

  /** The counts as they were `lagMs` ago. */
  counts(lagMs = 0): RecordCounts {
    const then = performance.now() - lagMs
    const firstUnseen = this.history[this.history.findLastIndex(({ writtenAt }) => writtenAt <= then) + 1]
    return firstUnseen?.before ?? { total: this.total, valid: this.total - this.invalid, error: this.invalid }
  }

  *all(skip = 0): Iterable<HostRecord> {
    let left = skip
    for (const segment of this.segments) {
      if (left >= segment.live) left -= segment.live
      else {
        for (const [index, stored] of this.load(segment).entries()) {
          if (!stored) continue
          if (left > 0) left--
          else yield this.present(segment.first + index, stored)
        }
      }
    }
  }

  *at(positions: number[]): Iterable<HostRecord> {
    for (const [segment, wanted] of this.group(positions)) {
      const records = this.load(segment)
      for (const position of wanted) {
        const stored = records[position - segment.first]
        if (stored) yield this.present(position, stored)
      }
    }
  }

  /** Merges each change into its record; `null` deletes. A deleted record stays deleted. */
  change(changes: Map<number, RecordChange | null>): void {
    this.noteWrite()
    for (const [segment, positions] of this.group([...changes.keys()])) {
      const records = this.load(segment)
      for (const position of positions) {
        const stored = records[position - segment.first]
        const change = changes.get(position)
        records[position - segment.first] = stored && change ? merge(stored, change) : null
      }
      const bytes = Buffer.from(JSON.stringify(records))
      const live = records.filter((stored) => stored !== null)
      const invalid = live.filter((stored) => !isValid(stored)).length
      this.total += live.length - segment.live
      this.invalid += invalid - segment.invalid
      Object.assign(segment, {
        live: live.length,
        invalid,
        extent: this.storage.put(bytes.subarray(1, -1)),
        rewritten: true,
      })
    }
  }

  positionOf(id: unknown): number {
    const position = typeof id === 'string' ? Number(id.slice(this.idPrefix.length)) : -1
    if (Number.isInteger(position) && position >= 0 && position < this.end && id === this.idPrefix + position) {
      return position
    }
    throw new HttpError(404, `Record ${id} not found`)
  }

  private noteWrite(): void {
    this.history.push({ before: this.counts(), writtenAt: performance.now() })
  }

  private group(positions: number[]): Map<Segment, number[]> {
    const groups = new Map<Segment, number[]>()
    let index = 0
    for (const position of positions.toSorted((a, b) => a - b)) {
      while (position >= this.segments[index].first + this.segments[index].count) index++
      const group = groups.get(this.segments[index])
      if (group) group.push(position)
      else groups.set(this.segments[index], [position])
    }
    return groups
  }

  private load({ extent, rewritten }: Segment): Stored[] {
    const run = this.storage.get(extent)
    return rewritten ? parseRun<Stored>(run) : parseRun<Cells>(run).map((values) => ({ values }))
  }

  private present(position: number, stored: RecordChange): HostRecord {
    const values: HostRecord['values'] = {}
    let valid = true
    for (const key in stored.values) {
      const cell = stored.values[key]
      const messages = messagesOf(cell)
      const complete: HostCell = { value: isObject(cell) ? cell.value : cell, messages, valid: !messages.some(isError) }
      setOwn(values, key, complete)
      valid &&= complete.valid
    }
    const { metadata = {}, config } = stored
    return { id: this.idPrefix + position, values, metadata, config, valid }
  }
}

function parseRun<Item>(bytes: Buffer, start = 0, end = bytes.length): Item[] {
  return parseJson(`[${bytes.toString('utf8', start, end)}]`) as Item[]
}

function merge(stored: RecordChange, { values, metadata, config }: RecordChange): RecordChange {
  return {
    values: { ...stored.values, ...values },
    metadata: metadata ?? stored.metadata,
    config: config ?? stored.config,
  }
}

const messagesOf = (cell: Cells[string]): CellMessage[] => (Array.isArray(cell?.messages) ? cell.messages : [])
const isError = (message: CellMessage | null): boolean => message?.type === 'error'
const isValid = ({ values = {} }: RecordChange): boolean =>
  !Object.values(values).some((cell) => messagesOf(cell).some(isError))
