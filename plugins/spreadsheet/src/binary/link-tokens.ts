// The ids of a compiled formula's tokens.
const JOIN = 0x08
const NO_ARGUMENT = 0x16
const TEXT = 0x17
const ATTRIBUTE = 0x19
const INTEGER = 0x1e
const NUMBER = 0x1f
const CALLS = [0x22, 0x42, 0x62]
const HYPERLINK = 359
const CALL_SIZE = 4
/** The attributes that mark a volatile formula and spaces. Others are followed by a table. */
const PLAIN_ATTRIBUTES = 0x41
const SIZES: Record<number, number> = { [JOIN]: 1, [NO_ARGUMENT]: 1, [INTEGER]: 3, [NUMBER]: 9 }

/** `bytes` are four in a row, the first lowest. */
const callsHyperlink = (bytes: number): boolean => bytes >>> 16 === HYPERLINK && CALLS.includes(bytes & 0xff)

/** Whether an Excel 97 formula is `HYPERLINK` of literals alone, which hold no count that SheetJS could trust wrongly. */
export function isLinkOfLiterals(tokens: Uint8Array): boolean {
  let at = 0
  while (at < tokens.length - CALL_SIZE) {
    const id = tokens[at]
    if (id === TEXT && tokens[at + 2] <= 1) at += 3 + (tokens[at + 1] << tokens[at + 2])
    else if (id === ATTRIBUTE && (tokens[at + 1] & ~PLAIN_ATTRIBUTES) === 0) at += 4
    else if (SIZES[id]) at += SIZES[id]
    else return false
  }
  return at === tokens.length - CALL_SIZE && new LinkSearch().add(tokens.subarray(at)).found
}

/** Looks for a call of `HYPERLINK` in bytes that come in pieces. */
export class LinkSearch {
  found = false
  private lastFour = 0

  add(piece: Uint8Array): this {
    let { lastFour } = this
    for (let index = 0; index < piece.length && !this.found; index++) {
      lastFour = (lastFour >>> 8) | (piece[index] << 24)
      this.found = callsHyperlink(lastFour)
    }
    this.lastFour = lastFour
    return this
  }
}
