import type { TextFile } from '@sheetlift/core'

/** A longer line is judged in pieces, which keeps the memory flat. */
const LONGEST_LINE = 1 << 20

/** The file in pieces that end where a line does. */
export function* wholeLines(file: TextFile): Iterable<string> {
  let held = ''
  for (const text of file.chunks()) {
    const lineEnd = text.includes('\n') ? '\n' : '\r'
    const first = text.indexOf(lineEnd) + 1
    if (first === 0 && held.length < LONGEST_LINE) {
      held += text
      continue
    }
    const last = text.lastIndexOf(lineEnd) + 1
    yield held + text.slice(0, first)
    yield text.slice(first, last)
    held = text.slice(last)
  }
  yield held
}
