import * as z from 'zod'

// A request reaches only the options that are listed here: no limit, nothing that turns off sanitising or adds a
// script, and no logging. These schemas give the types; the library goes on to check the values.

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
  escape: text,
  emptyAs: z.literal(['', null]),
  dynamicTyping,
  numberFields: texts,
  dateFields: texts,
  headerCase: z.enum(['snake', 'camel']),
}

export const csvToJsonOptions = optionsOf(csv)

export const csvToMarkdownOptions = optionsOf({
  ...csv,
  nullText: text,
  align: z.union(
    [alignment, z.array(alignment), z.record(text, alignment)],
    'expected none, left, center, right or auto, or a list or map of those',
  ),
  pad: flag,
  lineBreak: text,
  escapeMarkdown: flag,
})

export const csvToHtmlOptions = optionsOf({
  ...csv,
  nullText: text,
  caption: text,
  scope: flag,
  rowHeader: text,
  indent: whole,
})

export const jsonToCsvOptions = optionsOf({
  delimiter: text,
  nested: z.enum(['flatten', 'json']),
  fields: texts,
  includeHeader: flag,
  newline: z.enum(['\n', '\r\n', '\r']),
  bom: flag,
  nullText: text,
  escapeFormulas: flag,
})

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

const oneOrMany = (item: z.ZodType, name: string) =>
  z.union([item, z.array(item)], `expected ${name}, or a list of them`)

export const extractOptions = optionsOf({
  format: text,
  encoding: text,
  dynamicTyping,
  header: z.union(
    [whole, z.literal(false), z.object({ from: whole, to: whole })],
    'expected a row number, { from, to } or false',
  ),
  skipFooter: whole,
  sheet: text,
  columns: texts,
  filters: texts,
  // HTML
  handleColspan: flag,
  handleRowspan: flag,
  includeHidden: flag,
  tableId: oneOrMany(text, 'a string'),
  tableClass: oneOrMany(text, 'a string'),
  tableIndex: oneOrMany(whole, 'a whole number'),
  links: flag,
  keepMarkup: flag,
  // XML, JSON and YAML
  recordPath: text,
  separator: text,
  attributePrefix: text,
  includeAncestors: flag,
  repeated: z.enum(['numbered', 'indexed', 'join']),
  stripNamespaces: flag,
  keyAttribute: text,
  // Delimited text and workbooks
  delimiter: text,
  guessDelimiters: texts,
  escape: text,
  skipEmptyLines: z.literal([true, false, 'greedy']),
  headerDetectionOptions: z.looseObject({}),
  formatted: flag,
  raw: flag,
  rawNumbers: flag,
  dateNF: text,
  mergedCellOptions: z.looseObject({}),
  cascadeRowValues: flag,
  cascadeHeaderValues: flag,
  // Markdown
  errorHandling: z.enum(['strict', 'lenient']),
})
