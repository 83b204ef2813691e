import {
  type Alternative,
  advice,
  type Choice,
  encodingFromMark,
  extensionOf,
  type Message,
  peekText,
  type ReadContext,
  type Source,
  say,
  theOption,
} from '@sheetlift/core'
import { type AnyFormatOptions, type FormatName, formatNamed } from './catalogue'

/** Formats that the same text can pass for. */
const LOOKALIKES: Partial<Record<FormatName, FormatName[]>> = {
  html: ['xml'],
  xml: ['html'],
  markdown: ['delimited'],
  yaml: ['delimited'],
}
const DELIMITERS = new Map([
  [',', 'commas'],
  [';', 'semicolons'],
  ['\t', 'tabs'],
  ['|', 'pipes'],
])
/** The code pages that a guess most often mistakes for each other. */
const CODE_PAGES = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
}

const setBy = (name: string): Message => say`${theOption(name)} says so`
const wayOut = (name: string): Message => [advice(say` Set ${theOption(name)} if that is wrong.`)]

/** The decisions that were made before any row was read. */
export function fileChoices(source: Source, options: AnyFormatOptions, context: ReadContext): Choice[] {
  return [formatChoice(context.detected.format as FormatName, options), ...textChoices(source, options, context)]
}

/** The encoding and the delimiter, of a file that has them. */
export function textChoices(source: Source, options: AnyFormatOptions, context: ReadContext): Choice[] {
  const { encoding, delimiter } = context.detected
  const choices: Choice[] = []
  if (encoding && typeof source !== 'string') {
    choices.push(encodingChoice(encoding, source.slice(0, 4), options, context))
  }
  if (delimiter) choices.push(delimiterChoice(delimiter, peekText(source), options))
  return choices
}

function formatChoice(format: FormatName, options: AnyFormatOptions): Choice {
  const extension = extensionOf(options.fileName)
  const named = formatNamed(extension)
  const evidence =
    named === format
      ? `its name ends in .${extension}`
      : `its content looks like it${named ? `, although its name ends in .${extension}` : ''}`
  const isGiven = options.format !== undefined && formatNamed(options.format) === format
  const others = new Set(LOOKALIKES[format])
  // The reader of workbooks would hand such a file on again.
  if (named && named !== format && named !== 'spreadsheet' && named !== 'archive') others.add(named)
  return {
    rule: 'format',
    reason: say`The file is read as ${format}, because ${isGiven ? say`${setBy('format')}.` : say`${evidence}.${wayOut('format')}`}`,
    alternatives: [...others].map((other) => ({ effect: `read it as ${other}`, options: { format: other } })),
    pin: { format: options.format && (isGiven || format === 'archive') ? options.format : format },
  }
}

function encodingChoice(encoding: string, start: Uint8Array, options: AnyFormatOptions, context: ReadContext): Choice {
  const isGuess = context.warnings.pending().some(({ code }) => code === 'encoding_guessed')
  function evidence(): string {
    if (isGuess) return 'it is not valid UTF-8, and this is the likeliest guess'
    if (encodingFromMark(start) === encoding) return 'its byte order mark says so'
    if (encoding === 'utf-8') return 'all its bytes are valid UTF-8'
    return encoding.startsWith('utf-') ? 'its zero bytes fall in that pattern' : 'the file declares it'
  }
  const alternatives: Alternative[] = Object.entries(isGuess ? CODE_PAGES : {})
    .filter(([label]) => label !== encoding)
    .map(([label, script]) => ({ effect: `read it as ${script} text (${label})`, options: { encoding: label } }))
  const why = options.encoding ? say`${setBy('encoding')}.` : say`${evidence()}.${wayOut('encoding')}`
  // A mixture of two encodings has a description, but no label that the option would take.
  const isLabel = /^[\w-]+$/.test(encoding)
  return {
    rule: 'encoding',
    reason: say`The text is read as ${encoding}, because ${why}`,
    alternatives,
    pin: isLabel ? { encoding } : undefined,
    warning: isGuess ? { code: 'encoding_guessed' } : undefined,
  }
}

function delimiterChoice(delimiter: string, head: string, options: AnyFormatOptions): Choice {
  function evidence(): string {
    if (/^"?sep=/i.test(head) && head.slice(0, 10).includes(`=${delimiter}`)) return 'the sep= line says so'
    return head.includes(delimiter) ? 'that fits the first rows best' : 'no other delimiter fits the first rows'
  }
  const why = options.delimiter ? say`${setBy('delimiter')}.` : say`${evidence()}.${wayOut('delimiter')}`
  return {
    rule: 'delimiter',
    reason: say`Fields are split at ${DELIMITERS.get(delimiter) ?? JSON.stringify(delimiter)}, because ${why}`,
    alternatives: [...DELIMITERS]
      .filter(([other]) => other !== delimiter && head.includes(other))
      .map(([other, name]) => ({ effect: `split at ${name}`, options: { delimiter: other } })),
    pin: { delimiter },
  }
}
