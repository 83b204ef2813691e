import { boxBetween, type Matrix, pointAt } from './matrix'
import type { Word } from './model'

/** These are shares of the font's size. */
const [ASCENT, DESCENT] = [0.75, 0.2]
const WIDEST_KERNING = 0.14
const NARROWEST_SPACE = 0.06
const DEEPEST_OVERLAP = 0.6
const HIGHEST_SCRIPT = 0.6
const LOWEST_SUPERSCRIPT = 0.2
const LARGEST_SCRIPT = 0.88

/** Slanted text above this size is a watermark. */
const LARGEST_SLANTED = 18
const SLANT = 0.2
const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹'
const LIGATURES = /[\ufb00-\ufdff\ufe70-\ufefc\u2f00-\u2fd5]/g
const COMBINING: Record<string, string> = { '´': '\u0301', '¨': '\u0308', ˆ: '\u0302', '˜': '\u0303', ˇ: '\u030c' }
/** Four dots or more lead the eye to the next column. */
const LEADER = /(?:[.·…_]{4,}|…{2,})$/

export interface FontLook {
  isBold: boolean
  isMonospaced: boolean
}

/** A word in the making. `start` and `end` run along its baseline, and `base` across it. */
interface Run extends FontLook {
  text: string
  start: number
  end: number
  base: number
  size: number
  turn: number
}

/** For each quarter turn, what makes text at that turn upright. */
export const UPRIGHT: Matrix[] = [
  [1, 0, 0, 1, 0, 0],
  [0, -1, 1, 0, 0, 0],
  [-1, 0, 0, -1, 0, 0],
  [0, 1, -1, 0, 0, 0],
]

/** Joins glyphs into words by where they stand, since a PDF may hold no spaces, or spaces that take no room. */
export class Words {
  private readonly runs: Run[] = []
  private isAfterSpace = false

  /** `matrix` maps a square of the font's size onto the page, and `x` and `width` are in that unit. */
  add(glyph: string, matrix: Matrix, x: number, width: number, font: FontLook): void {
    if (glyph.trim() === '') {
      this.isAfterSpace = true
      return
    }
    const [dx, dy] = [matrix[0], matrix[1]]
    const scale = Math.hypot(dx, dy)
    const size = Math.abs(dx * matrix[3] - dy * matrix[2]) / scale
    const isSlanted = Math.min(Math.abs(dx), Math.abs(dy)) > SLANT * scale
    if (!(size > 0) || (isSlanted && size > LARGEST_SLANTED)) return
    const isLevel = !isSlanted && Math.abs(dx) > Math.abs(dy)
    const turn = isLevel ? (dx > 0 ? 0 : 2) : dy > 0 ? 1 : 3
    const [start, base] = pointAt(UPRIGHT[turn], ...pointAt(matrix, x, 0))
    const run = { text: glyph, start, end: start + width * scale, base, size, turn, ...font }
    const last = this.runs.at(-1)
    if (last && this.continues(last, run)) extend(last, run)
    else this.runs.push(run)
    this.isAfterSpace = false
  }

  /** The words, each once: some producers make bold type by printing it twice. */
  finish(): Word[] {
    const seen = new Map<string, Run[]>()
    const words: Word[] = []
    for (const run of this.runs) {
      const { start, end, base, size, turn, isBold, isMonospaced } = run
      const key = `${Math.round(base / size / 4)} ${run.text}`
      const alike = seen.get(key) ?? []
      if (alike.some((other) => Math.abs(other.start - start) + Math.abs(other.base - base) < WIDEST_KERNING * size))
        continue
      alike.push(run)
      seen.set(key, alike)
      const back = UPRIGHT[(4 - turn) % 4]
      const box = boxBetween(pointAt(back, start, base - ASCENT * size), pointAt(back, end, base + DESCENT * size))
      const text = run.text.replace(LIGATURES, (ligature) => ligature.normalize('NFKC')).normalize('NFC')
      words.push({ ...box, text, size, turn, isBold, isMonospaced })
    }
    return words
  }

  private continues(word: Run, glyph: Run): boolean {
    const size = Math.max(word.size, glyph.size)
    const gap = (glyph.start - word.end) / size
    if (word.turn !== glyph.turn || Math.abs(word.base - glyph.base) > HIGHEST_SCRIPT * size) return false
    if (!'.·…_'.includes(glyph.text) && LEADER.test(word.text.slice(-4))) return false
    return gap > -DEEPEST_OVERLAP && gap < (this.isAfterSpace ? NARROWEST_SPACE : WIDEST_KERNING)
  }
}

function extend(word: Run, glyph: Run): void {
  const isRaised = glyph.size < LARGEST_SCRIPT * word.size && word.base - glyph.base > LOWEST_SUPERSCRIPT * word.size
  const isOverprinted = word.end - glyph.start > (glyph.end - glyph.start) / 2
  const accent = isOverprinted ? COMBINING[word.text.slice(-1)] : undefined
  // A footnote's number must not become one more digit of the figure before it.
  if (isRaised) word.text += glyph.text.replace(/\d/g, (digit) => RAISED_DIGITS[Number(digit)])
  else if (accent) word.text = word.text.slice(0, -1) + glyph.text + accent
  else if (!isOverprinted || !word.text.endsWith(glyph.text)) word.text += glyph.text
  word.end = Math.max(word.end, glyph.end)
  if (glyph.size * LARGEST_SCRIPT > word.size) Object.assign(word, { size: glyph.size, base: glyph.base })
}
