import {
  checkOptions,
  memoryStore,
  messageOf,
  ReadContext,
  type ReaderOptions,
  type Rules,
  readerRules,
  readText,
  runSteps,
  SheetliftError,
  type Source,
  sizeOf,
  type TextRules,
  toSource,
} from '@sheetlift/core'

/** A string is always content, never a path. A `file:` URL is read in Node. */
export type TextInput = string | Uint8Array | ArrayBuffer | URL

export type DocumentFormat = 'markdown' | 'html' | 'text' | 'csv' | 'json' | 'yaml'

export interface ConversionResult<Meta = object> {
  readonly content: string
  readonly sourceFormat: DocumentFormat
  readonly targetFormat: DocumentFormat
  /** In bytes; a string counts as UTF-8. */
  readonly sourceSize: number
  readonly targetSize: number
  readonly meta: Readonly<Meta>
}

/** The options of every conversion. */
export type ConversionOptions = Pick<ReaderOptions, 'encoding' | 'onWarning'>

export const commonRules: Rules<ConversionOptions> = {
  encoding: readerRules.encoding,
  onWarning: readerRules.onWarning,
}

const LEAST_OUTPUT_LIMIT = 50_000_000
const MOST_GROWTH = 100

/** One call of a conversion: its input, its checked options and its warnings. */
export class Conversion<Options extends ConversionOptions> {
  readonly options: Options
  readonly source: Source
  readonly context: ReadContext

  constructor(input: TextInput, options: Options | undefined, rules: Rules<Options>) {
    this.options = checkOptions(options, rules)
    this.source = toSource(input instanceof URL ? readFile(input) : input)
    // Only the limits that this conversion checks may reach the context.
    const known = Object.entries(this.options).filter(([name]) => Object.hasOwn(rules, name))
    this.context = new ReadContext(memoryStore, Object.fromEntries(known), sizeOf(this.source))
  }

  /** The whole input, decoded. */
  text(declared?: TextRules['declared']): string {
    const rules = { encoding: this.options.encoding, declared }
    return runSteps(
      readText(this.source, rules, this.context, function* (file) {
        yield
        return file.head(Number.POSITIVE_INFINITY)
      }),
    )
  }

  /** Refuses, before it is made, an output that repetition would blow up. */
  expectOutput(length: number): void {
    if (length > Math.max(LEAST_OUTPUT_LIMIT, MOST_GROWTH * sizeOf(this.source))) {
      const message = `The output would be over ${MOST_GROWTH} times as long as the input. Split the input, or shorten what repeats on every row.`
      throw new SheetliftError('limit_exceeded', message)
    }
  }

  reportWarnings(): void {
    for (const warning of this.context.warnings.final()) this.options.onWarning?.(warning)
  }

  result<Meta>(from: DocumentFormat, to: DocumentFormat, content: string, meta: Meta): ConversionResult<Meta> {
    this.reportWarnings()
    const { source } = this
    return Object.freeze({
      content,
      sourceFormat: from,
      targetFormat: to,
      sourceSize: typeof source === 'string' ? utf8Length(source) : source.size,
      targetSize: utf8Length(content),
      meta: deepFreeze(meta),
    })
  }
}

export function deepFreeze<Item>(item: Item): Item {
  if (typeof item === 'object' && item !== null) for (const part of Object.values(item)) deepFreeze(part)
  return Object.freeze(item)
}

export function countWords(text: string): number {
  const word = /\S+/g
  let count = 0
  while (word.test(text)) count++
  return count
}

export function tooDeep(what: string, limit: number): SheetliftError {
  return new SheetliftError('limit_exceeded', `${what} nested deeper than the limit of ${limit} levels.`)
}

function utf8Length(text: string): number {
  return globalThis.Buffer?.byteLength(text) ?? new TextEncoder().encode(text).length
}

function readFile(url: URL): Uint8Array {
  const files = globalThis.process?.getBuiltinModule?.('node:fs')
  if (url.protocol !== 'file:' || !files) {
    throw new SheetliftError(
      'invalid_input',
      'Only a file: URL can be read, and only in Node. Pass the content instead.',
    )
  }
  try {
    return files.readFileSync(url)
  } catch (cause) {
    throw new SheetliftError('io_error', `The file could not be read: ${messageOf(cause)}`, { cause })
  }
}
