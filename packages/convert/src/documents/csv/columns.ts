import {
  excerpt,
  finalHeaders,
  messageOf,
  option,
  type ReadContext,
  SheetliftError,
  say,
  typedValue,
  uniqueNames,
  type Value,
} from '@sheetlift/core'
import { toIsoDate, toNumber } from './field-types'
import type { CsvOptions } from './options'

export const SHEET = 'Sheet1'

const FIELD_TYPES = {
  numberFields: { convert: toNumber, code: 'not_a_number', wanted: 'a number that can be held exactly' },
  dateFields: { convert: toIsoDate, code: 'not_a_date', wanted: 'a date that can be read only one way' },
}
const TYPE_OPTIONS = ['numberFields', 'dateFields', 'dynamicTyping'] as const

interface Column {
  header: string
  /** Its place in the file, from 0. */
  index: number
  type?: (typeof TYPE_OPTIONS)[number]
}

/** The columns that are kept, with their names and what the options do to their values. */
export class Columns {
  readonly headers: string[] = []
  /** Columns in the file, dropped ones too. */
  width = 0
  private readonly kept: Column[] = []
  private readonly taken = new Set<string>()
  private readonly written = new Set<string>()

  constructor(
    private readonly options: CsvOptions,
    private readonly context: ReadContext,
  ) {}

  /** Adds columns on the right. A blank label gets a name. */
  add(labels: string[]): void {
    const { options, context } = this
    const report = options.hasHeader === false ? undefined : { context, sheet: SHEET }
    const named = finalHeaders(labels, this.width + 1, report).flatMap((written, place) => {
      const index = this.width + place
      const header = options.headerCase ? inCase(written, options.headerCase) : written
      const mapped = options.mapHeaders && guarded('mapHeaders', options.mapHeaders, { header, index })
      return mapped === null ? [] : [{ written, index, name: String(mapped ?? header) }]
    })
    const names = named.map(({ name }) => name)
    const unique = uniqueNames(names, names.some((name) => this.taken.has(name)) ? this.taken : [])
    for (const [place, { written, index, name }] of named.entries()) {
      const header = unique[place]
      if (header !== name) {
        context.warn('repeated_header', `A repeated header was renamed to "${excerpt(header)}".`, { sheet: SHEET })
      }
      const type = TYPE_OPTIONS.find((option) => {
        const chosen = options[option]
        return typeof chosen === 'object' ? chosen.includes(header) || chosen.includes(written) : chosen
      })
      this.kept.push({ header, index, type })
      this.headers.push(header)
      this.taken.add(header)
      this.written.add(written)
    }
    this.width += labels.length
  }

  values(fields: string[], row: number): Value[] {
    const { trim, emptyAs = '', mapValues } = this.options
    return this.kept.map((column) => {
      const { header, index } = column
      const field = fields[index] ?? ''
      const text = trim ? field.trim() : field
      const value = text === '' ? emptyAs : column.type ? this.typed(text, column, row) : text
      const mapped = mapValues && guarded('mapValues', mapValues, { header, index, value })
      return mapped === undefined ? value : mapped
    })
  }

  warnOfUnknownNames(): void {
    for (const name of TYPE_OPTIONS) {
      const chosen = this.options[name]
      if (typeof chosen !== 'object') continue
      const unknown = chosen.filter((column) => !this.taken.has(column) && !this.written.has(column))
      if (unknown.length === 0) continue
      this.context.warn(
        'unknown_column',
        say`${option(name)} names columns that the file does not have: ${unknown.join(', ')}.`,
      )
    }
  }

  private typed(text: string, { type, header }: Column, row: number): Value {
    if (type !== 'numberFields' && type !== 'dateFields') return typedValue(text)
    const { convert, code, wanted } = FIELD_TYPES[type]
    const value = convert(text.trim())
    if (value !== undefined) return value
    const message = `Row ${row}: "${excerpt(text)}" in ${excerpt(header)} is not ${wanted}, so it stays text.`
    this.context.warn(code, message, { sheet: SHEET })
    return text
  }
}

function inCase(header: string, style: 'snake' | 'camel'): string {
  const parted = header.replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
  const words = parted.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu)
  if (!words) return header
  if (style === 'snake') return words.join('_')
  return words.map((word, index) => (index > 0 ? word.replace(/^./u, (first) => first.toUpperCase()) : word)).join('')
}

function guarded<Input, Output>(option: string, callback: (input: Input) => Output, input: Input): Output {
  try {
    return callback(input)
  } catch (cause) {
    throw new SheetliftError('transform_failed', `${option} failed: ${messageOf(cause)}`, { cause })
  }
}
