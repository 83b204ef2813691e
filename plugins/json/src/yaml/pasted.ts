import { SheetliftError } from '@sheetlift/core'
import { invalid } from './parse'

const FENCED = /^(\s*(`{3,}|~{3,})[^\n`:]*\n)([\s\S]*)$/
const NO_BREAK_SPACE = /\u00a0/g
const NO_BREAK_AT_MARGIN = /^-?\u00a0[ \u00a0]*\S/m
const NO_BREAK_IN_INDENT = /^ +-?\u00a0[ \u00a0]*\S/m
const BLOCK_SCALAR = /[|>][-+\d]{0,2}[ \r]*(?:#.{0,200})?$/m
/** A line's indent and dashes, and the gap after its key. */
const LINE_START = /^((?:[ \u00a0]|-(?=[ \u00a0]))*)(?:([^\n:"']*:)\u00a0)?/gm

const blanked = (text: string): string => text.replace(/[^\r\n]/g, ' ')

/**
 * Undoes what copying from a chat or a web page does to YAML, keeping every offset. Without `onRepair`, it is an
 * error that names the cause.
 */
export function withoutPasteMarks(pasted: string, onRepair?: (problem: string, offset: number) => void): string {
  const found = (problem: string, offset: number): void => {
    if (!onRepair) throw invalid(problem, offset)
    onRepair(problem, offset)
  }
  let text = pasted
  const [, opening, fence, body] = FENCED.exec(text) ?? []
  if (opening) {
    found('the text stands in a Markdown code fence', opening.indexOf(fence))
    text = blanked(opening) + body.replace(new RegExp(`^${fence}+[ \\t]*$`, 'm'), blanked)
  }
  if (!text.includes('\u00a0')) return text
  // After the indent of a block scalar, a no-break space is part of the value.
  const indent = NO_BREAK_AT_MARGIN.exec(text) ?? (BLOCK_SCALAR.test(text) ? null : NO_BREAK_IN_INDENT.exec(text))
  if (!indent) return text
  found('lines are indented with no-break spaces', indent.index)
  return text.replace(LINE_START, (_, start: string, key?: string) => {
    return start.replace(NO_BREAK_SPACE, ' ') + (key ? `${key} ` : '')
  })
}

const UNSEEN_CAUSES: [line: RegExp, problem: string][] = [
  [/^[^:]*:\u00a0/, 'a no-break space follows the colon, where a plain space must'],
  [/^ *\t/, 'the line is indented with a tab, where YAML takes only spaces'],
  [/^[ -]*\u00a0/, 'the line is indented with no-break spaces'],
]

/** The library's message does not mention a character that cannot be seen, so this names it. */
export function withUnseenCause(error: unknown, text: string): unknown {
  if (!(error instanceof SheetliftError) || error.code !== 'malformed' || error.offset === undefined) return error
  const start = text.lastIndexOf('\n', error.offset - 1) + 1
  const [line] = text.slice(start).split('\n', 1)
  const problem = UNSEEN_CAUSES.find(([pattern]) => pattern.test(line))?.[1]
  return problem ? invalid(problem, error.offset) : error
}
