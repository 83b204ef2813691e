/** A block comment, or the rest of a line. A Markdown code fence counts as one. */
export type Comment = 'block' | 'line'

const LINE_END = /[\r\n]/g
const OPENERS: [opener: string, comment: Comment][] = [
  ['//', 'line'],
  ['/*', 'block'],
  ['#', 'line'],
  ['```', 'line'],
  ['~~~', 'line'],
]
export const LONGEST_OPENER = 3

export function commentAt(text: string, start: number): [opener: string, comment: Comment] | undefined {
  return OPENERS.find(([opener]) => text.startsWith(opener, start))
}

/** Where the comment that is open at `from` ends, or -1 if it runs past `text`. */
export function commentEnd(comment: Comment, text: string, from: number): number {
  if (comment === 'block') {
    const end = text.indexOf('*/', from)
    return end < 0 ? -1 : end + 2
  }
  LINE_END.lastIndex = from
  return LINE_END.exec(text)?.index ?? -1
}
