export const NO_CLOSE = -1

/**
 * Where a field ends whose writer put quotes around it and did not double those inside: `"The "Otter" mug"`. Looks from
 * the quote at `open` to the line's end or the next quoted field. Undefined, until more text tells.
 */
export function closeBeyondInnerQuotes(
  text: string,
  open: number,
  delimiter: string,
  final: boolean,
): number | undefined {
  const quote = text[open]
  const quotes: number[] = []
  let end = open + 1
  for (; end < text.length && text[end] !== '\n' && text[end] !== '\r'; end++) {
    if (text[end] !== quote) continue
    let before = end
    while (text[before - 1] === ' ' && !text.endsWith(delimiter, before)) before--
    if (quotes.length > 0 && text.endsWith(delimiter, before)) break
    quotes.push(end)
  }
  if (end === text.length && !final) return undefined
  const [first] = quotes
  const endsField = (at: number): boolean => at > first && (at + 1 === end || text.startsWith(delimiter, at + 1))
  const closers = quotes.filter(endsField)
  if (closers.length === 0) return NO_CLOSE
  const [previous, next] = [text[first - 1], text[first + 1]]
  if (/[\s([]/.test(previous) || first === open + 1) {
    return quotes.find((at, inside) => inside % 2 === 0 && endsField(at)) ?? closers[0]
  }
  // The first may close a quotation in a field that is not quoted: `"Up" and "Down"`. An inch mark or an apostrophe does not.
  const isMark = /[\p{L}\d]/u.test(next) || (/\d/.test(previous) && closers[0] === quotes[1])
  const isAlone = closers[0] === quotes[1] && !text.slice(first, closers[0]).includes(delimiter)
  return isMark || isAlone ? closers[0] : NO_CLOSE
}
