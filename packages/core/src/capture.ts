import { type Format, startReading } from './format'
import { memoryStore } from './memory-store'
import type { Draft, Row, SheetCapture, Value, WorkbookCapture } from './model'
import type { ReaderOptions } from './reader-rules'
import { slotValue } from './sheet'
import { type ParserInput, type Source, toSource } from './source'
import { runSteps } from './steps'
import { setOwn } from './strings'
import { typedValue } from './typing'

type Cells = Record<string, { value: Value }>

/** The whole of a standalone parser: `(input, options) => parse(format, input, options)`. */
export function parse<Options extends ReaderOptions>(
  format: Format<Options>,
  input: ParserInput,
  options?: Options,
): WorkbookCapture {
  return parseSource(format, toSource(input), options)
}

export function parseSource<Options extends ReaderOptions>(
  format: Format<Options>,
  source: Source,
  options?: Options,
): WorkbookCapture {
  return toCapture(runSteps(startReading(format, source, options, memoryStore).steps))
}

export function toCapture(drafts: Draft[]): WorkbookCapture {
  const capture: WorkbookCapture = {}
  for (const draft of drafts) setOwn(capture, draft.name, captureSheet(draft))
  return capture
}

function captureSheet(draft: Draft): SheetCapture {
  const { headers, layout, metadata, log } = draft
  const toRecord = layout.kind === 'grid' ? gridRecords(draft, layout.slots) : fieldRecords(draft, layout.positions)
  const data: Cells[] = []
  if (log.visit) log.visit((stored) => data.push(toRecord(stored)))
  else for (const stored of log.rows()) data.push(toRecord(stored))
  return (metadata ? { headers, data, metadata } : { headers, data }) as SheetCapture
}

/** Cloning an object that has every key is far cheaper than adding the keys to each record. */
function recordTemplate(headers: string[]): Cells {
  return Object.fromEntries(headers.map((header) => [header, null as never]))
}

/** V8 takes a key such as `1000` for an array index, and would give each record room for all the lower ones. */
const hasLargeIndex = (headers: string[]): boolean => headers.some((header) => /^[1-9]\d{1,3}$/.test(header))

const FAR_INDEX = 2 ** 30

/** An object that once had a far index keeps its indexes in a hash table. */
function sparseRecord(): Cells {
  const record: Cells = { [FAR_INDEX]: null as never }
  delete record[FAR_INDEX]
  return record
}

/** Makes empty records that stay small whichever of `keys` they are given. */
export function recordMaker<Item>(keys: string[]): () => Record<string, Item> {
  return hasLargeIndex(keys) ? (sparseRecord as () => Record<string, never>) : () => ({})
}

function gridRecords({ headers, typed }: Draft, slots: number[]): (stored: Row) => Cells {
  const template = hasLargeIndex(headers) ? undefined : recordTemplate(headers)
  return (stored) => {
    const record = template ? { ...template } : sparseRecord()
    for (let column = 0; column < slots.length; column++) {
      const value = slotValue(stored, slots[column])
      const cell = { value: typed?.[column] ? typedValue(value) : value }
      if (template) record[headers[column]] = cell
      else setOwn(record, headers[column], cell)
    }
    return record
  }
}

function fieldRecords({ headers, typed }: Draft, positions: number[]): (stored: Row) => Cells {
  const sparse = hasLargeIndex(headers)
  const template = positions.length === headers.length && !sparse ? recordTemplate(headers) : undefined
  return (stored) => {
    const record: Cells =
      template && stored.length === 2 * headers.length ? { ...template } : sparse ? sparseRecord() : {}
    for (let i = 0; i < stored.length; i += 2) {
      const column = positions[stored[i] as number]
      const value = stored[i + 1] as Value
      if (column >= 0) setOwn(record, headers[column], { value: typed?.[column] ? typedValue(value) : value })
    }
    return record
  }
}
