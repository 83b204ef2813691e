import { type Box, middleOf } from '../page/model'
import { AlignedLines, figuresOn, gapBetween, MOST_HEADING_LINES, SETS_APART, WIDEST_WRAP_GAP } from './aligned-lines'
import { isCaption, isNote } from './captions'
import { columnsUnder, FLUSH } from './columns'
import { isFigure, type Line, MID_SENTENCE } from './lines'
import { countOf, median } from './model'

/** Blank space between two lines, in font sizes. */
const WIDEST_HEADER_GAP = 1.6
const TALLEST_HEADER = 9
/** In font sizes: how far from a line the rule that closes its table may be. */
const RULE_REACH = 3
/** Type this many times larger is a title's. */
const TITLE_SIZE = 1.25
/** In points. */
const LARGER_TYPE = 0.5
const FOOTNOTE = /^[^\p{L}\d]|^(?:source|note)/iu

/** The runs of lines whose phrases stand in columns. Each grows from the line that looks most like a record. */
export function regionsOf(lines: Line[], levels: readonly Box[]): Line[][] {
  const likeness = (line: Line, index: number) =>
    line.phrases.length < 2
      ? 0
      : line.phrases.length +
        figuresOn(line) +
        2 * Math.max(agreement(line, lines[index - 1]), agreement(line, lines[index + 1]))
  const scores = lines.map(likeness)
  const found: Line[][] = []
  const isTaken = new Set<Line>()
  for (const seed of [...lines.keys()].filter((index) => scores[index] > 0).sort((a, b) => scores[b] - scores[a])) {
    if (isTaken.has(lines[seed])) continue
    const free = (part: Line[]) =>
      part.slice(
        0,
        [...part, undefined].findIndex((line) => !line || isTaken.has(line)),
      )
    const region = new Region(lines[seed], levels)
    region.growDown(free(lines.slice(seed + 1)))
    region.growUp(free(lines.slice(0, seed).reverse()))
    for (const line of region.lines) isTaken.add(line)
    found.push(region.lines)
  }
  return found
}

/** How many phrases of a line have exactly one of another line under them. */
const agreement = (line: Line, other?: Line): number =>
  other && other.phrases.length > 1
    ? countOf(line.phrases, (phrase) => columnsUnder(phrase, other.phrases).length === 1)
    : 0

/** Grows from one line to the whole table. */
class Region extends AlignedLines {
  growDown(below: Line[]): void {
    let waiting: Line[] = []
    for (const line of below) {
      const last = waiting.at(-1) ?? this.lines[this.lines.length - 1]
      const gap = gapBetween(last, line)
      if (gap > this.widestGap(last, line) || isCaption(line) || (isNote(line) && this.isRuledOff(last, line))) break
      if (line.phrases.length === 1) {
        waiting.push(line)
        if (this.areTooMany(waiting)) break
        continue
      }
      const isApart = this.standsApart(gap, waiting)
      if (!this.fits(line, isApart) || this.startsAnother(line, waiting, isApart)) break
      this.add('push', [...waiting, line])
      waiting = []
    }
    this.addLastWrap(waiting)
  }

  growUp(above: Line[]): void {
    let waiting: Line[] = []
    let next = 0
    for (let isAtHeader = this.isHeader(this.lines[0], above[0]); !isAtHeader && next < above.length; next++) {
      const [line, first] = [above[next], waiting[0] ?? this.lines[0]]
      const gap = gapBetween(line, first)
      if (gap > this.widestGap(line, first) || isCaption(line)) break
      if (line.phrases.length === 1) {
        if (this.areTooMany([line, ...waiting])) break
        waiting.unshift(line)
        continue
      }
      isAtHeader = this.isHeader(line, above[next + 1])
      if (isAtHeader ? !this.liesOver(line) : !this.fits(line, this.standsApart(gap, waiting))) break
      this.add('unshift', [line, ...waiting], isAtHeader)
      waiting = []
    }
    const rest = above.slice(next - waiting.length)
    for (const [index, line] of rest.slice(0, TALLEST_HEADER).entries()) {
      if (!this.goesOnHeader(line, rest.slice(index + 1))) break
      this.lines.unshift(line)
    }
  }

  /** The lines below the last record that are the rest of its cells. */
  private addLastWrap(loneLines: Line[]): void {
    const wrapsAt = this.lines.filter(({ phrases }) => phrases.length === 1).map(({ left }) => left)
    const wrapGaps = this.lines.flatMap((line, index) =>
      index > 0 && line.phrases.length === 1 ? gapBetween(this.lines[index - 1], line) : [],
    )
    const widestGap = Math.max(WIDEST_WRAP_GAP, Math.min(1, median(wrapGaps)) + SETS_APART)
    for (const line of loneLines) {
      const last = this.lines[this.lines.length - 1]
      const isBoxedIn = this.rulesAcross().some(
        ({ top }) => top > middleOf(line) && top < line.bottom + RULE_REACH * line.size,
      )
      const isApart = this.isRuledOff(last, line) || gapBetween(last, line) > widestGap
      if (this.isDescription(line) ? isApart && !isBoxedIn : isApart || this.bridges(line)) return
      const isLikeEarlierWraps =
        wrapsAt.some((left) => Math.abs(left - line.left) < FLUSH) && !FOOTNOTE.test(line.phrases[0].text)
      if (this.startsAtLeft(line) && !isBoxedIn && !isLikeEarlierWraps && !MID_SENTENCE.test(line.phrases[0].text))
        return
      this.lines.push(line)
    }
  }

  /** Whether a line is one more of the header's. `higher` holds those above it, the nearest first. */
  private goesOnHeader(line: Line, higher: Line[]): boolean {
    const [first] = this.lines
    const gap = gapBetween(line, first)
    if (gap > WIDEST_HEADER_GAP || isCaption(line) || !this.liesOver(line) || line.size > TITLE_SIZE * first.size)
      return false
    const caption = higher.slice(0, MOST_HEADING_LINES).find(isCaption)
    const highest = Math.max(line.top - RULE_REACH * line.size, caption ? middleOf(caption) : 0)
    const isUnderRule = this.rulesAcross().some(({ top }) => top < middleOf(line) && top > highest)
    const isRuledOff = this.isRuledOff(line, first)
    if (this.endsSplitRecord(line, gap)) return true
    if (isRuledOff && !isUnderRule) return false
    const isBoxedIn = isUnderRule && !isRuledOff
    const startsAtLeft = this.startsAtLeft(line)
    if (line.phrases.length > 1) {
      const isRecord = startsAtLeft && 2 * figuresOn(line) >= line.phrases.length
      const isForm = line.phrases.some(({ text }) => text.endsWith(':'))
      const hasLongLabel = startsAtLeft && columnsUnder(line.phrases[0], this.columns).length > 1
      return !isRecord && !isForm && (isBoxedIn || !startsAtLeft || (gap < WIDEST_WRAP_GAP && !hasLongLabel))
    }
    if (caption && !isUnderRule && gapBetween(higher[0], line) < WIDEST_WRAP_GAP) return false
    if (!startsAtLeft) return isUnderRule || gap < 1
    return (
      !this.bridges(line) &&
      line.size < first.size + LARGER_TYPE &&
      !isRuledOff &&
      gap < WIDEST_WRAP_GAP &&
      (isUnderRule || MID_SENTENCE.test(first.phrases[0].text))
    )
  }

  /** A page may start with the last lines of a cell from the page before. */
  private endsSplitRecord(line: Line, gap: number): boolean {
    const first = this.lines.find(({ phrases }) => phrases.length > 1)
    if (!first || figuresOn(first) === 0 || gap > 1 || this.startsAtLeft(line) || this.bridges(line)) return false
    return line.phrases.length === 1 && first.phrases.some(({ left }) => Math.abs(left - line.left) < FLUSH)
  }

  /** Below the records, a line without their figures or under a name of its own belongs to something else. */
  private startsAnother(line: Line, waiting: Line[], isApart: boolean): boolean {
    const last = waiting.at(-1) ?? this.lines[this.lines.length - 1]
    if (!isApart && waiting.length === 0) return false
    const isOnlyWords = line.phrases.every(({ kind }) => kind === 'text')
    if (isApart && isOnlyWords && gapBetween(last, line) > 1 && this.columnsOfFigures(line).length > 0) return true
    const hasOtherLabel =
      line.phrases[0].kind === 'text' && this.lines.slice(-3).every(({ phrases }) => isFigure(phrases[0]))
    if (
      hasOtherLabel &&
      this.startsAtLeft(line) &&
      line.phrases.length >= this.columns.length &&
      waiting.some((each) => this.bridges(each) && !this.startsAtLeft(each))
    )
      return true
    return this.isHeader(line, last)
  }
}
