import { detach } from '@sheetlift/core'

const PIECE_LENGTH = 1 << 14

/** XML reads CRLF and CR as LF. */
export const withLineFeeds = (text: string): string => (text.includes('\r') ? replaced(text, /\r\n?/g, '\n') : text)

/** In an attribute's value, a tab or a line end is a space. */
export const withSpaces = (text: string): string => replaced(text, /\r\n|[\t\n\r]/g, ' ')

/** The result of `replace` keeps an object for each match until it is copied, so a long text goes in pieces. */
function replaced(text: string, pattern: RegExp, replacement: string): string {
  let result = ''
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + PIECE_LENGTH
    if (text[end - 1] === '\r' && text[end] === '\n') end++
    result += detach(text.slice(start, end).replace(pattern, replacement))
  }
  return result
}
