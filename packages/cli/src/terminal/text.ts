// Control characters, line separators, and the marks that reorder the text after them.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu
const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }

const escaped = (character: string): string =>
  NAMED[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

/** One line that cannot drive a terminal. */
export const printable = (text: string): string => text.replace(UNSAFE, escaped)

/** The same for text that may have several lines. */
export const printableLines = (text: string): string => text.split(/\r?\n/).map(printable).join('\n')

/** Data for a terminal: its tabs and line ends stay. */
export const harmless = (text: string): string =>
  text.replace(UNSAFE, (character, at: number) =>
    character === '\n' || character === '\t' || text.startsWith('\r\n', at) ? character : escaped(character),
  )

export const counted = (count: number, noun: string): string =>
  `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`

const STYLES = { bold: [1, 22], dim: [2, 22], red: [31, 39], yellow: [33, 39] }

export const isTerminal = (stream: NodeJS.WriteStream): boolean => stream.isTTY && process.env.TERM !== 'dumb'

export function styled(style: keyof typeof STYLES, text: string, stream: NodeJS.WriteStream): string {
  const [on, off] = STYLES[style]
  return isTerminal(stream) && !process.env.NO_COLOR ? `\x1b[${on}m${text}\x1b[${off}m` : text
}
