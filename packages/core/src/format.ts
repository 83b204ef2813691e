import { ReadContext } from './context'
import { exceeded } from './limits'
import type { Draft, RowStore, Steps } from './model'
import type { Rule } from './options'
import type { ReaderOptions } from './reader-rules'
import { type Source, sizeOf } from './source'
import { markTypedColumns } from './typing'
import { warnOfTypos } from './typos'
import { describeWarning } from './warnings'

/** A reader. The synchronous parser, the streaming paths and the plugin all run this one `read`. */
export interface Format<Options extends ReaderOptions = ReaderOptions> {
  name: string
  /** What to tell a person whose file gave no sheet. */
  noSheets: string
  /** Its options by name. A name within a typo of one of these gives a warning. */
  rules?: Record<string, Rule>
  checkOptions(options: unknown): Options
  read(source: Source, options: Options, context: ReadContext): Steps<Draft[]>
}

/** How many rows a loop over stored rows handles before it yields. */
export const ROWS_PER_STEP = 1024

export interface Reading {
  context: ReadContext
  steps: Steps<Draft[]>
}

/** Nothing is read until `steps` is run. Warnings are reported once the whole file has been read. */
export function startReading<Options extends ReaderOptions>(
  format: Format<Options>,
  source: Source,
  givenOptions: Options | undefined,
  store: RowStore,
): Reading {
  const options = format.checkOptions(givenOptions)
  const context = new ReadContext(store, options, sizeOf(source))
  context.detected.format = format.name

  function* steps(): Steps<Draft[]> {
    const drafts = yield* format.read(source, options, context)
    if (drafts.length > context.limits.maxSheets) throw exceeded(context.limits, 'maxSheets')
    markTypedColumns(drafts, options.dynamicTyping, context)
    warnOfTypos(options, Object.keys(format.rules ?? {}), context)
    if (options.debug) logReading(drafts, context)
    for (const warning of context.warnings.final()) options.onWarning?.(warning)
    return drafts
  }
  return { context, steps: steps() }
}

function logReading(drafts: Draft[], { detected, warnings }: ReadContext): void {
  const lines = [
    `read as ${[detected.format, detected.encoding].filter(Boolean).join(', ')}`,
    ...drafts.map(({ name, headers, log }) => `${name}: ${log.length} rows, ${headers.length} columns`),
    ...warnings.final().map(describeWarning),
  ]
  for (const line of lines) console.error(`[sheetlift] ${line.replace(/\p{Cc}/gu, ' ')}`)
}
