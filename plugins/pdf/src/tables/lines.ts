import { type CellKind, isTyped, kindOf } from '@sheetlift/core'
import { type Box, boundsOf, heightOf, middleOf, type Word } from '../page/model'
import { countOf } from './model'
import { textOfLine } from './text'

/** Words that stand close enough to be in one cell. */
export interface Phrase extends Box {
  words: Word[]
  text: string
  size: number
  kind: CellKind
}

export interface Line extends Box {
  phrases: Phrase[]
  size: number
}

/** Gaps between words, as shares of the font's size. */
const WIDEST_SPACE = 0.72
const WIDEST_MONOSPACED_SPACE = 1.1
const WIDEST_SPACE_IN_VALUE = 0.42
const WIDEST_JUSTIFIED_SPACE = 1.6
const EVEN_SPACES = 0.08
const FEWEST_JUSTIFIED_SPACES = 3
const WIDEST_LIST_INDENT = 3.5
/** Words are on one line when they share this much of the smaller one's height. */
const SHARED_HEIGHT = 0.55

/** How a wrapped line starts, and a cell seldom does. */
export const MID_SENTENCE = /^[\p{Ll}(&]/u
const LEADER = /[.·…_]{4,}$|…{2,}$/
const DOTS = /^[.·…]+$/
const FEWEST_SPACED_DOTS = 3
const TYPED_RULE = /^[-=_─━═+|]{5,}$/
const BULLET = /^[•●○◦▪■□◆◇►▸➢➤‣·\p{Co}]$/u
const CURRENCY_SIGN = /^[-(]?[A-Z]{0,2}\p{Sc}\(?$/u
const AMOUNT = /\d[.,]\d\d(?![\d%])/
const AFTER_AMOUNT = /^(%|\)|%\)|\*{1,3}|CR|DR|Cr|Dr)$/
const FOOTNOTE_MARKS = /[*†‡§¶⁰¹²³⁴-⁹]+$/
/** `12.5 (3.1)`, `(1.2–3.4)`, `4.1a`: figures that statistics dress up. */
const DRESSED_FIGURE = /^(?:R[spM]?\.? ?(?=\d{2}))?[^\p{L}\d]*\d[^\p{L}]*[a-z]?$/u

export function kindOfText(text: string): CellKind {
  const kind = kindOf(text.replace(FOOTNOTE_MARKS, '') || text)
  return kind === 'text' && DRESSED_FIGURE.test(text) ? 'figure' : kind
}

/** A figure, a date or a year. */
export const isValue = ({ kind }: { kind: CellKind }): boolean => kind !== 'text' && kind !== 'none' && kind !== 'blank'

/** A value that is seldom a column's name, as a year may be. */
export const isFigure = ({ kind }: { kind: CellKind }): boolean => isTyped(kind)

/** A figure with two decimals, as money has. */
export const isAmount = ({ kind, text }: Pick<Phrase, 'kind' | 'text'>): boolean =>
  kind === 'figure' && AMOUNT.test(text)

/** A line of fewer phrases is rather a total, or a field of a form. */
export const FEWEST_CELLS = 3

/** A transaction, or an item of an invoice. */
export const isPriced = ({ phrases }: Line): boolean => phrases.length >= FEWEST_CELLS && phrases.some(isAmount)

export function phraseOf(words: Word[]): Phrase {
  const text = textOfLine(words)
  return { ...boundsOf(words), words, text, size: Math.max(...words.map(({ size }) => size)), kind: kindOfText(text) }
}

export const lineOf = (phrases: Phrase[]): Line => ({
  ...boundsOf(phrases),
  phrases,
  size: Math.max(...phrases.map(({ size }) => size)),
})

/** Sorts things into lines from the top, each from the left. */
export function byLine<Item extends Box>(items: readonly Item[]): Item[][] {
  const lines: Item[][] = []
  let tallest: Item | undefined
  for (const item of items.toSorted((a, b) => middleOf(a) - middleOf(b))) {
    const shared = tallest ? Math.min(tallest.bottom, item.bottom) - Math.max(tallest.top, item.top) : 0
    if (tallest && shared > SHARED_HEIGHT * Math.min(heightOf(tallest), heightOf(item))) {
      lines[lines.length - 1].push(item)
      if (heightOf(item) > heightOf(tallest) + 0.1) tallest = item
    } else {
      lines.push([item])
      tallest = item
    }
  }
  return lines.map((line) => line.sort((a, b) => a.left - b.left))
}

export const isTypedRule = ({ text }: Word): boolean => TYPED_RULE.test(text)

/** Parts each line of words where a gap, a leader or one of the `uprights` tells of another column. */
export function linesOf(words: readonly Word[], uprights: readonly Box[]): Line[] {
  const lines: Line[] = []
  for (const written of byLine(words)) {
    const line = withoutLeaders(written)
    if (line.length === 0) continue
    const y = middleOf(line[0])
    const walls = uprights.filter(({ top, bottom }) => top < y && bottom > y)
    const widest = isJustified(line) ? WIDEST_JUSTIFIED_SPACE : WIDEST_SPACE
    const groups = [[line[0]]]
    for (const [index, word] of line.slice(1).entries()) {
      const group = groups[groups.length - 1]
      const isWalled = walls.some(({ left }) => left > line[index].right - 1 && left < word.left + 1)
      if (!isWalled && belongsTo(group, word, widest)) group.push(word)
      else groups.push([word])
    }
    lines.push(lineOf(groups.map(phraseOf)))
  }
  return lines
}

const gapBetween = (before: Word, word: Word): number => (word.left - before.right) / Math.max(before.size, word.size)

function belongsTo(group: Word[], word: Word, widest: number): boolean {
  const before = group[group.length - 1]
  const gap = gapBetween(before, word)
  if (gap <= WIDEST_SPACE_IN_VALUE) return true
  const isAlone = group.length === 1
  if (isAlone && BULLET.test(before.text)) return gap < WIDEST_LIST_INDENT && !BULLET.test(word.text)
  if (isAlone && CURRENCY_SIGN.test(before.text) && kindOfText(word.text) !== 'text') return true
  if (AFTER_AMOUNT.test(word.text) && /\d$/.test(before.text) && gap < WIDEST_JUSTIFIED_SPACE) return true
  if (gap > (before.isMonospaced ? WIDEST_MONOSPACED_SPACE : widest)) return false
  if (CURRENCY_SIGN.test(word.text) && !word.isMonospaced) return !/\d\)?$/.test(before.text)
  const [kind, next] = [kindOfText(textOfLine(group)), kindOfText(word.text)]
  const followsDate =
    kind === 'date' && (next === 'text' || (next === 'figure' && group.length === 1)) && !word.isMonospaced
  return !(kind === 'figure' && next === 'figure') && !followsDate
}

/** Justified prose has wide spaces, all alike, between small words. */
function isJustified(line: Word[]): boolean {
  const gaps = line.slice(1).map((word, index) => gapBetween(line[index], word))
  const isWide = (gap: number) => gap > WIDEST_SPACE && gap < WIDEST_JUSTIFIED_SPACE
  const beforeSmallWords = gaps.filter((gap, index) => isWide(gap) && /^\p{Ll}/u.test(line[index + 1].text))
  return beforeSmallWords.some(
    (gap) => countOf(beforeSmallWords, (other) => Math.abs(other - gap) < EVEN_SPACES) >= FEWEST_JUSTIFIED_SPACES,
  )
}

export function withoutLeaders(line: Word[]): Word[] {
  const kept: Word[] = []
  for (let index = 0; index < line.length; index++) {
    const word = line[index]
    let end = index
    while (
      end < line.length &&
      DOTS.test(line[end].text) &&
      (end === index || gapBetween(line[end - 1], line[end]) < 1)
    )
      end++
    const text = word.text.replace(LEADER, '')
    if (end - index >= FEWEST_SPACED_DOTS) index = end - 1
    else if (text === word.text) kept.push(word)
    else if (text !== '') kept.push({ ...word, text, right: shortenedRight(word, text) })
  }
  return kept
}

/** Glyphs' widths are not kept, so this takes a letter to be as wide as two dots, or one in a typewriter's font. */
function shortenedRight({ left, right, text, isMonospaced }: Word, kept: string): number {
  const dots = (text.length - kept.length) / (isMonospaced ? 1 : 2)
  return left + ((right - left) * kept.length) / (kept.length + dots)
}
