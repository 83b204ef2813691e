import type { Logger, RunLog } from './log'
import type { HookRecord } from './record'

export interface Session {
  importId: string
  templateSlug: string
  fileName: string | null
  user: unknown
}

export interface HookContext {
  session: Session
  logger: Logger
}

export type RecordHook = (record: HookRecord, context: HookContext) => unknown
export type BulkRecordHook = (records: HookRecord[], context: HookContext) => unknown
export type DataHook = (payload: HookContext & { recordBatch: { records: HookRecord[] } }) => unknown

/** They run in this order, and change the records in place. Each may be async. */
export interface Hooks {
  recordHook?: RecordHook
  bulkRecordHook?: BulkRecordHook
  dataHook?: DataHook
}

export interface HookPace {
  /** Rows for each call of `bulkRecordHook` and `dataHook`. Default: 1000. */
  chunkSize?: number
  /** How many calls of an async hook may be under way. Default: 10. */
  concurrency?: number
}

export const HOOK_NAMES = ['recordHook', 'bulkRecordHook', 'dataHook'] as const

const CHUNK_SIZE = 1000
const CONCURRENCY = 10

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

/** How many rows to hand to `runHooks` at once: whole chunks, and enough of them to fill the concurrency. */
export function windowSize(options: Hooks & HookPace): number {
  const { bulkRecordHook, dataHook, chunkSize = CHUNK_SIZE, concurrency = CONCURRENCY } = options
  if (!bulkRecordHook && !dataHook) return Math.max(CHUNK_SIZE, concurrency)
  return chunkSize * Math.max(concurrency, Math.ceil(CHUNK_SIZE / chunkSize))
}

export async function runHooks(
  records: HookRecord[],
  options: Hooks & HookPace,
  { session, log, errorKey }: { session: Session; log: RunLog; errorKey: string },
): Promise<void> {
  const { recordHook, bulkRecordHook, dataHook, chunkSize = CHUNK_SIZE, concurrency = CONCURRENCY } = options
  const context = { session, logger: log.logger }
  const failing = (name: string) => (item: HookRecord | HookRecord[], error: unknown) => {
    const rows = [item].flat()
    const where = rows.length === 1 ? `row ${rows[0].rowId}` : `rows ${rows[0].rowId} to ${rows.at(-1)?.rowId}`
    log.failure(`The ${name}`, where, error)
    for (const record of rows) record.addError(errorKey, `The row could not be checked, because the ${name} failed.`)
  }
  if (recordHook) await inPool(records, concurrency, (record) => recordHook(record, context), failing('recordHook'))

  const chunks: HookRecord[][] = []
  for (let start = 0; start < records.length; start += chunkSize) chunks.push(records.slice(start, start + chunkSize))
  // A hook gets its own list, which it may sort or cut.
  if (bulkRecordHook) {
    await inPool(chunks, concurrency, (chunk) => bulkRecordHook([...chunk], context), failing('bulkRecordHook'))
  }
  if (dataHook) {
    const call = (chunk: HookRecord[]) => dataHook({ recordBatch: { records: [...chunk] }, ...context })
    await inPool(chunks, concurrency, call, failing('dataHook'))
  }
}

/** Starts the calls in order. One that is not async costs no promise. */
async function inPool<Item>(
  items: Item[],
  concurrency: number,
  call: (item: Item) => unknown,
  onError: (item: Item, error: unknown) => void,
): Promise<void> {
  let next = 0
  async function work(): Promise<void> {
    while (next < items.length) {
      const item = items[next++]
      try {
        const result = call(item)
        if (isThenable(result)) await result
      } catch (error) {
        onError(item, error)
      }
    }
  }
  await Promise.all(Array.from({ length: Math.min(concurrency, items.length) }, work))
}
