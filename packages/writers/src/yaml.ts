import { type Sheet, uniqueNames } from '@sheetlift/core'
import { Ancestors, exactDigits, nestedOf, textOf } from './values'
import { batched, type CommonWriterOptions, commonRules, type Writer } from './writer'

const STEP = '  '

export const yamlWriter: Writer<CommonWriterOptions> = {
  rules: commonRules,
  write: (sheets) => batched(documentPieces(sheets)),
}

/** Any nested value as a YAML document. A `Map` keeps its order. */
export function yamlText(value: unknown): string {
  return block(value, '', false, new Ancestors())
}

function* documentPieces(sheets: Sheet[]): Generator<string> {
  if (sheets.length <= 1) {
    yield* sheets[0]?.rowCount ? items(sheets[0], '') : ['[]\n']
    return
  }
  for (const [index, name] of uniqueNames(sheets.map((sheet) => sheet.name)).entries()) {
    yield `${label(name, '')}${sheets[index].rowCount ? '' : ' []'}\n`
    yield* items(sheets[index], STEP)
  }
}

function* items(sheet: Sheet, margin: string): Generator<string> {
  const inner = margin + STEP
  const deeper = inner + STEP
  const labels = uniqueNames(sheet.headers).map((header) => label(header, inner))
  const ancestors = new Ancestors()
  for (const row of sheet.rows()) {
    let text = ''
    for (let column = 0; column < labels.length; column++) {
      if (row[column] === undefined) continue
      text += (text && inner) + labels[column] + block(row[column], deeper, true, ancestors)
    }
    yield `${margin}- ${text || '{}\n'}`
  }
}

/** A value from where its line stands, after a key or a dash, to the end of its last line. */
function block(value: unknown, margin: string, afterKey: boolean, ancestors: Ancestors): string {
  const nested = nestedOf(value)
  if (!nested?.entries.length)
    return `${afterKey ? ' ' : ''}${nested ? (nested.isList ? '[]' : '{}') : scalar(value)}\n`
  ancestors.enter(value)
  let text = afterKey ? '\n' : ''
  for (const [key, item] of nested.entries) {
    const start = nested.isList ? '- ' : label(key, margin)
    text += (text && margin) + start + block(item, margin + STEP, !nested.isList, ancestors)
  }
  ancestors.leave(value)
  return text
}

/** YAML allows a key without `?` 1,024 characters. */
const LONGEST_PLAIN_KEY = 1000

function label(key: string, margin: string): string {
  const text = string(key)
  return text.length > LONGEST_PLAIN_KEY ? `? ${text}\n${margin}:` : `${text}:`
}

function scalar(value: unknown): string {
  if (typeof value === 'string') return string(value)
  if (value === null || value === undefined) return 'null'
  if (typeof value === 'boolean') return String(value)
  if (typeof value !== 'number') return exactDigits(value) ?? string(textOf(value))
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '.nan' : value > 0 ? '.inf' : '-.inf'
  // YAML 1.1 reads an exponent only after a point.
  return String(value).replace(/^(-?\d)e/, '$1.0e')
}

const SYNTAX = /^$|^[-?,&*!|>'"%@`\s]|^\.\.\.|\s$|[:#[\]{}]/
const OTHER_TYPE =
  /^(?:~|=|<<|null|true|false|y|yes|n|no|on|off|\+?(?:\.inf|\.nan|0[box][\da-f_]+|[\d_.]*(?:e[-+]?\d+)?)|\d{4}-\d\d?-\d\d?)$/i
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u
const EACH_UNPRINTABLE = new RegExp(UNPRINTABLE, 'gu')

function string(text: string): string {
  if (!SYNTAX.test(text) && !UNPRINTABLE.test(text) && (text === '+' || !OTHER_TYPE.test(text))) return text
  return JSON.stringify(text).replace(EACH_UNPRINTABLE, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
