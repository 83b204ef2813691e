const LITERAL = String.raw`"(?:[^"]|"")*"|-?\d+(?:\.\d+)?`
const ARGUMENT = String.raw`\s*((?:${LITERAL})(?:\s*&\s*(?:${LITERAL}))*)\s*`
/** OpenDocument starts a formula with a prefix such as `of:`. */
const LINK = new RegExp(String.raw`^(?:\w+:)?[\s=+]*HYPERLINK\s*\(${ARGUMENT}(?:[,;](?:${ARGUMENT}|\s*))?\)\s*$`, 'i')
const LITERALS = new RegExp(LITERAL, 'g')
/** Excel's own limit. */
export const LONGEST_FORMULA = 8192

const unquoted = (literal: string): string =>
  literal.startsWith('"') ? literal.slice(1, -1).replaceAll('""', '"') : literal
const joined = (argument = ''): string => (argument.match(LITERALS) ?? []).map(unquoted).join('')

/** What a `HYPERLINK` of literals shows, when its writer stored no result or a stand-in 0. */
export function linkText(formula: string | undefined, stored: string): string | undefined {
  if (!formula || (stored !== '' && stored !== '0' && stored !== '0.0') || formula.length > LONGEST_FORMULA)
    return undefined
  const link = LINK.exec(formula)
  return link ? joined(link[2]) || joined(link[1]) : undefined
}
