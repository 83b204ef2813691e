import { checkOptions, define, type Format, is } from '@sheetlift/core'
import { type AnyFormatOptions, FORMAT_NAMES, formatNamed, readerOf } from './catalogue'
import { detectFormat } from './detect'
import { pickRules } from './pick'

const formatName = is.rule(
  `one of ${FORMAT_NAMES.join(', ')}`,
  (value) => typeof value === 'string' && formatNamed(value) !== undefined,
  'string',
)
const format = define(formatName, 'such as html, xml, csv or xlsx (default: detected)')

/** The options of the calls that read a file a step at a time. */
export const pacingRules = { signal: is.signal, onProgress: is.function }

/** Picks the reader that a file needs. */
export const anyFormat: Format<AnyFormatOptions> = {
  name: 'any',
  noSheets: 'No table with a filled cell was found in the file.',
  rules: Object.assign({ format }, ...FORMAT_NAMES.map((name) => readerOf(name).rules), pickRules, pacingRules),
  checkOptions(options) {
    for (const name of FORMAT_NAMES) readerOf(name).checkOptions(options)
    return checkOptions<Pick<AnyFormatOptions, 'format'>>(options, { format })
  },
  read(source, options, context) {
    const name = (options.format && formatNamed(options.format)) ?? detectFormat(source, options.fileName)
    context.detected.format = name
    return readerOf(name).read(source, options, context)
  },
}
