import {
  checkOptions,
  type Draft,
  define,
  type Format,
  is,
  type ReadContext,
  type Source,
  type Steps,
} from '@sheetlift/core'
import { isArchive } from '@sheetlift/plugin-zip/parser'
import { type AnyFormatOptions, FORMAT_NAMES, formatNamed, readerOf } from './catalogue'
import { detectFormat } from './detect'
import { textChoices } from './file-choices'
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
    const given = options.format && formatNamed(options.format)
    const isContainer = given === 'archive' || given === 'email'
    const isForMembers = given && !isContainer && typeof source !== 'string' && isArchive(source, options.fileName)
    const name = isForMembers ? 'archive' : (given ?? detectFormat(source, options.fileName))
    context.detected.format = name
    return readerOf(name).read(source, isContainer ? { ...options, format: undefined } : options, context, readMember)
  },
}

function* readMember(source: Source, options: AnyFormatOptions, context: ReadContext): Steps<Draft[]> {
  const drafts = yield* anyFormat.read(source, options, context)
  if (context.detected.choices) context.detected.choices.unshift(...textChoices(source, options, context))
  return drafts
}
