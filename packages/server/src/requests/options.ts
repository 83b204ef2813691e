import { nestedRule } from '@sheetlift/convert/table-options'
import type { Shape } from '@sheetlift/core'
import { anyFormat } from '@sheetlift/formats/browser'
import type { OutputFormat } from '@sheetlift/writers'
import * as z from 'zod'

// A request reaches only the options that are given here: no limit, no logging, and nothing that turns off
// sanitising or adds a script to HTML that is meant for a page. These schemas give the types;
// the library goes on to check the values.

const flag = z.boolean()
const text = z.string()
const texts = z.array(text)
const whole = z.int()

const optionsOf = <Shape extends z.ZodRawShape>(shape: Shape) => z.object(shape).partial().optional()

const dynamicTyping = z.union([flag, texts], 'expected a boolean or a list of column names')
const alignment = z.enum(['none', 'left', 'center', 'right', 'auto'])

const csv = {
  delimiter: text,
  hasHeader: flag,
  trim: flag,
  skipEmpty: flag,
  quote: text,
  escape: text,
  emptyAs: z.literal(['', null]),
  dynamicTyping,
  numberFields: texts,
  dateFields: texts,
  headerCase: z.enum(['snake', 'camel']),
}

export const csvToJsonOptions = optionsOf(csv)

const markdownWriting = {
  nullText: text,
  align: z.union(
    [alignment, z.array(alignment), z.record(text, alignment)],
    'expected none, left, center, right or auto, or a list or map of those',
  ),
  pad: flag,
  lineBreak: text,
  escapeMarkdown: flag,
}

const htmlWriting = { nullText: text, caption: text, scope: flag, rowHeader: text, indent: whole }

const tsvWriting = {
  fields: texts,
  includeHeader: flag,
  newline: z.enum(['\n', '\r\n', '\r']),
  bom: flag,
  nullText: text,
  escapeFormulas: flag,
}

export const csvToMarkdownOptions = optionsOf({ ...csv, ...markdownWriting })

export const csvToHtmlOptions = optionsOf({ ...csv, ...htmlWriting })

export const jsonToCsvOptions = optionsOf({ delimiter: text, nested: z.enum(['flatten', 'json']), ...tsvWriting })

export const jsonToHtmlFormat = z.enum(['table', 'list', 'definition'])

export const jsonToHtmlOptions = optionsOf({ format: jsonToHtmlFormat, caption: text, scope: flag })

export const markdownToHtmlOptions = optionsOf({
  extensions: z.array(z.enum(['tables', 'fenced_code', 'codehilite', 'toc'])),
  headingIds: flag,
})

export const textToHtmlOptions = optionsOf({
  linkUrls: flag,
  linkEmails: flag,
  linkPhones: flag,
  preserveIndent: flag,
  hardBreaks: flag,
})

function schemaOf(shape: Shape, expected: string): z.ZodType {
  const inner = (part: Shape) => schemaOf(part, expected)
  if (typeof shape === 'string') return { boolean: flag, string: text, integer: whole }[shape]
  if ('oneOf' in shape) return z.literal(shape.oneOf as string[])
  if ('listOf' in shape) return z.array(inner(shape.listOf))
  if ('either' in shape) return z.union(shape.either.map(inner), `expected ${expected}`)
  return z.looseObject(Object.fromEntries(Object.entries(shape.fields).map(([key, part]) => [key, inner(part)])))
}

export const isWithheld = (name: string): boolean =>
  name.startsWith('max') || ['debug', 'fileName', 'fileExt', 'headerSelectionEnabled'].includes(name)

/** Every reader's options that are plain data, from their definitions. */
export const READING: Record<string, z.ZodType> = Object.fromEntries(
  Object.entries(anyFormat.rules ?? {}).flatMap(([name, { shape, expected }]) =>
    shape && !isWithheld(name) ? [[name, schemaOf(shape, expected)]] : [],
  ),
)

const { columns: _columns, filters: _filters, ...INSPECTING } = READING

export { INSPECTING }

/** The options that each writer acts on. A converted file is a download, so it may be a page with its own script. */
export const WRITING: Record<OutputFormat, Record<string, z.ZodType>> = {
  md: markdownWriting,
  yaml: {},
  json: { indent: whole, lines: flag },
  jsonl: {},
  csv: { ...tsvWriting, outputDelimiter: text },
  tsv: tsvWriting,
  html: { ...htmlWriting, standalone: flag, pageSize: whole },
  xml: { nullText: text, root: text, record: text },
  xlsx: {},
}

export const extractOptions = optionsOf(READING)

export const inspectOptions = optionsOf(INSPECTING)

export const convertOptions = optionsOf<Record<string, z.ZodType>>(
  Object.assign({}, READING, ...Object.values(WRITING), {
    nested: schemaOf(nestedRule.shape as Shape, nestedRule.expected),
  }),
)
