const WINDOW = 1 << 16
const LONGEST_MATCH = WINDOW + 2
const END_OF_BLOCK = 256
const LAST_LENGTH_CODE = 28
const ORDER_OF_CODE_LENGTHS = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]

/** A canonical Huffman code: how many symbols have each length, and the symbols in the order of their codes. */
interface Code {
  counts: Uint16Array
  symbols: number[]
}

function codeOf(lengths: number[]): Code {
  const counts = new Uint16Array(16)
  for (const length of lengths) counts[length]++
  const used = [...lengths.keys()].filter((symbol) => lengths[symbol] > 0)
  return { counts, symbols: used.sort((a, b) => lengths[a] - lengths[b]) }
}

class Bits {
  private piece: Uint8Array = new Uint8Array()
  private at = 0
  private held = 0
  private heldCount = 0

  constructor(private readonly pieces: Iterator<Uint8Array, void>) {}

  take(count: number): number {
    for (; this.heldCount < count; this.heldCount += 8) {
      if (this.at === this.piece.length) {
        this.piece = this.pieces.next().value ?? new Uint8Array()
        this.at = 0
        if (this.piece.length === 0) throw new Error('the data ends early')
      }
      this.held |= this.piece[this.at++] << this.heldCount
    }
    const value = this.held & ((1 << count) - 1)
    this.held >>= count
    this.heldCount -= count
    return value
  }

  skipToByte(): void {
    this.take(this.heldCount)
  }

  symbol({ counts, symbols }: Code): number {
    // `rank` is the place of the bits so far among the codes of their length and longer.
    for (let length = 1, rank = 0, shorter = 0; length < counts.length; shorter += counts[length++]) {
      rank = 2 * rank + this.take(1)
      if (rank < counts[length]) return symbols[shorter + rank]
      rank -= counts[length]
    }
    throw new Error('a code is unknown')
  }

  /** Lengths and distances are written as the code of a range, and then a place in it. Ranges double in `steps`. */
  inRange(code: number, steps: number): number {
    const extra = Math.floor(code / steps) - 1
    return extra < 1 ? code : ((steps + (code % steps)) << extra) + this.take(extra)
  }
}

let fixed: Code[] | undefined

function fixedCodes(): Code[] {
  const lengthOf = (symbol: number): number => (symbol < 144 ? 8 : symbol < 256 ? 9 : symbol < 280 ? 7 : 8)
  fixed ??= [codeOf(Array.from({ length: 288 }, (_, symbol) => lengthOf(symbol))), codeOf(Array(32).fill(5))]
  return fixed
}

function statedCodes(bits: Bits): Code[] {
  const literals = 257 + bits.take(5)
  const all = literals + 1 + bits.take(5)
  const ofLengths: number[] = Array(ORDER_OF_CODE_LENGTHS.length).fill(0)
  for (const symbol of ORDER_OF_CODE_LENGTHS.slice(0, 4 + bits.take(4))) ofLengths[symbol] = bits.take(3)
  const code = codeOf(ofLengths)
  const lengths: number[] = []
  while (lengths.length < all) {
    const symbol = bits.symbol(code)
    if (symbol < 16) lengths.push(symbol)
    else if (symbol === 16) lengths.push(...Array(3 + bits.take(2)).fill(lengths.at(-1)))
    else lengths.push(...Array(symbol === 17 ? 3 + bits.take(3) : 11 + bits.take(7)).fill(0))
  }
  return [codeOf(lengths.slice(0, literals)), codeOf(lengths.slice(literals, all))]
}

/**
 * Deflate64, which Windows uses for large files and neither fflate nor zlib reads. It is Deflate with twice the window
 * and a last length code of 16 extra bits. The zip's checksum catches the damage that is not noticed here.
 */
export function* inflate64(packed: Iterator<Uint8Array, void>): Generator<Uint8Array, void, void> {
  const bits = new Bits(packed)
  // The window, then the new bytes, then room for one more match.
  const out = new Uint8Array(2 * WINDOW + LONGEST_MATCH)
  let end = WINDOW
  for (let isLast = false; !isLast; ) {
    isLast = bits.take(1) === 1
    const type = bits.take(2)
    if (type === 3) throw new Error('a block is of no known type')
    let stored = 0
    if (type === 0) {
      bits.skipToByte()
      stored = bits.take(16)
      bits.take(16)
    }
    const [literals, distances] = type === 2 ? statedCodes(bits) : fixedCodes()
    while (true) {
      const symbol = type > 0 ? bits.symbol(literals) : stored-- > 0 ? bits.take(8) : END_OF_BLOCK
      if (symbol === END_OF_BLOCK) break
      if (symbol < END_OF_BLOCK) out[end++] = symbol
      else {
        const code = symbol - END_OF_BLOCK - 1
        const stop = end + 3 + (code === LAST_LENGTH_CODE ? bits.take(16) : bits.inRange(code, 4))
        const distance = 1 + bits.inRange(bits.symbol(distances), 2)
        for (; end < stop; end++) out[end] = out[end - distance]
      }
      if (end < 2 * WINDOW) continue
      yield out.slice(WINDOW, end)
      out.copyWithin(0, end - WINDOW, end)
      end = WINDOW
    }
  }
  yield out.slice(WINDOW, end)
}
