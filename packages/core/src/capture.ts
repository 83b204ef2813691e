import { type Format, runSteps, startReading } from './format'
import { memoryStore } from './memory-store'
import type { Draft, Row, SheetCapture, Value, WorkbookCapture } from './model'
import type { ReaderOptions } from './options'
import { slotValue } from './sheet'
import { type ParserInput, type Source, toSource } from './source'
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
  for (const stored of log.rows()) data.push(toRecord(stored))
  return (metadata ? { headers, data, metadata } : { headers, data }) as SheetCapture
}

/** Cloning an object that has every key is far cheaper than adding the keys to each record. */
function recordTemplate(headers: string[]): Cells {
  // JSON.parse lays the properties out inside the object, and takes `__proto__` for an ordinary name.
  return JSON.parse(`{${headers.map((header) => `${JSON.stringify(header)}:null`).join()}}`)
}

function gridRecords({ headers, typed }: Draft, slots: number[]): (stored: Row) => Cells {
  const template = recordTemplate(headers)
  return (stored) => {
    const record = { ...template }
    for (let column = 0; column < slots.length; column++) {
      const value = slotValue(stored, slots[column])
      record[headers[column]] = { value: typed?.[column] ? typedValue(value) : value }
    }
    return record
  }
}

function fieldRecords({ headers, typed }: Draft, positions: number[]): (stored: Row) => Cells {
  const template = positions.length === headers.length ? recordTemplate(headers) : undefined
  return (stored) => {
    const record: Cells = template && stored.length === 2 * headers.length ? { ...template } : {}
    for (let i = 0; i < stored.length; i += 2) {
      const column = positions[stored[i] as number]
      const value = stored[i + 1] as Value
      if (column >= 0) setOwn(record, headers[column], { value: typed?.[column] ? typedValue(value) : value })
    }
    return record
  }
}
