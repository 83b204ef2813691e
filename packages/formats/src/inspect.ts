import { startReading, type Wording } from '@sheetlift/core'
import { RowSpool, runReading } from '@sheetlift/spool'
import { anyFormat } from './any-format'
import { type ExtractOptions, withInput } from './extract'
import { type Inspection, inspectionOf } from './inspection'
import type { Input } from './open-input'

/** `sheet` narrows the report to one sheet. */
export type InspectOptions = Omit<ExtractOptions, 'columns' | 'filters'>

/**
 * Tells how a file is read, why, and which options read it otherwise. It reads the whole file, in flat memory.
 *
 * @example
 * const { sheets, pin } = await inspect('statement.csv')
 * const capture = await extract('next-statement.csv', pin)
 */
export function inspect(input: Input, options?: InspectOptions): Promise<Inspection> {
  return inspectInWords(input, options)
}

/** The same, for a face that has its own words for options. */
export function inspectInWords(input: Input, options?: InspectOptions, word?: Wording): Promise<Inspection> {
  return withInput(input, options, async (source, all) => {
    const spool = new RowSpool()
    try {
      const reading = startReading(anyFormat, source, all, spool)
      reading.context.detected.choices = []
      return inspectionOf(source, all, reading.context, await runReading(reading, all), word)
    } finally {
      spool.close()
    }
  })
}
