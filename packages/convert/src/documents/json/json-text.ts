import { is, type Rules } from '@sheetlift/core'
import { ExactNumber } from '@sheetlift/plugin-json/parser'

export interface IndentOptions {
  /** Spaces for each level; 0 gives one line. Default: 2. */
  indent?: number
}

export const indentRules: Rules<IndentOptions> = { indent: is.integer(0, 10) }

/** As `JSON.stringify`, but a `Map` is an object in its own order, any other iterable an array, and no digit is lost. */
export function jsonText(root: unknown, indent = 2): string {
  const step = ' '.repeat(indent)
  const colon = indent > 0 ? ': ' : ':'

  // Appending, unlike joining, does not copy the text again at each level.
  function write(value: unknown, margin: string): string {
    if (value instanceof ExactNumber) return value.text
    if (typeof value !== 'object' || value === null || !(Symbol.iterator in value))
      return JSON.stringify(value) ?? 'null'
    const inner = margin + step
    let members = ''
    for (const item of value as Iterable<never>) {
      const member = value instanceof Map ? JSON.stringify(item[0]) + colon + write(item[1], inner) : write(item, inner)
      members += `${members ? ',' : ''}${inner}${member}`
    }
    const body = members && members + margin
    return value instanceof Map ? `{${body}}` : `[${body}]`
  }
  return write(root, indent > 0 ? '\n' : '')
}
