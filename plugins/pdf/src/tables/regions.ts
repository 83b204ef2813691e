import { type Box, boundsOf, middleOf, widthOf } from '../page/model'
import { isCaption, isNote } from './captions'
import { columnsOf, columnsUnder, extentOf, FLUSH } from './columns'
import { isFigure, isValue, type Line, MID_SENTENCE, type Phrase } from './lines'
import { countOf, type Extent, median, overlapOf } from './model'
import { rulesBetween, runsAcross } from './rules'

/** Blank space between two lines, in font sizes. */
const WIDEST_ROW_GAP = 3.2
const WIDEST_HEADER_GAP = 1.6
const WIDEST_WRAP_GAP = 0.6
/** A gap sets a line apart when it is this much wider than the table's usual one. */
const SETS_APART = 0.5
/** Lines of one phrase that may stand between two rows, within a column or across several. */
const MOST_WRAPPED_LINES = 12
const MOST_HEADING_LINES = 2
const TALLEST_HEADER = 9
/** In font sizes: how far from a line the rule that closes its table may be. */
const RULE_REACH = 3
/** Type this many times larger is a title's. */
const TITLE_SIZE = 1.25
const FOOTNOTE = /^[^\p{L}\d]|^(?:source|note)/iu
/** A line across this share of the table's width is prose. */
const FULL_LINE = 0.8
/** Columns are worked out again from at most this many lines. */
const SAMPLED_LINES = 24

const gapBetween = (upper: Line, lower: Line): number => (lower.top - upper.bottom) / Math.min(upper.size, lower.size)
const isName = ({ kind }: Phrase): boolean => kind === 'text' || kind === 'year'
const figuresOn = (line: Line): number => countOf(line.phrases, isFigure)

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

class Region {
  readonly lines: Line[]
  private columns: Extent[]

  constructor(
    seed: Line,
    private readonly levels: readonly Box[],
  ) {
    this.lines = [seed]
    this.columns = seed.phrases
  }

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

  private add(end: 'push' | 'unshift', lines: Line[], isHeader = false): void {
    this.lines[end](...lines)
    const isNew = (line: Line) => line.phrases.some((phrase) => columnsUnder(phrase, this.columns).length === 0)
    if (!isHeader && (this.lines.length < SAMPLED_LINES || lines.some(isNew))) this.columns = columnsOf(this.lines)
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
      if (this.isRuledOff(last, line) || this.bridges(line) || gapBetween(last, line) > widestGap) return
      const isBoxedIn = this.rulesAcross().some(
        ({ top }) => top > middleOf(line) && top < line.bottom + RULE_REACH * line.size,
      )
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

  private startsAtLeft(line: Line): boolean {
    return line.left < this.columns[0].right
  }

  private rulesAcross(): Box[] {
    const extent = extentOf(this.columns)
    return this.levels.filter((rule) => runsAcross(rule, extent))
  }

  private isRuledOff(upper: Line, lower: Line): boolean {
    return rulesBetween(upper, lower, this.rulesAcross()).length > 0
  }

  /** One rule between two lines makes them neighbouring rows, however tall. */
  private widestGap(upper: Line, lower: Line): number {
    return rulesBetween(upper, lower, this.rulesAcross()).length === 1 ? 2 * WIDEST_ROW_GAP : WIDEST_ROW_GAP
  }

  private standsApart(gap: number, waiting: Line[]): boolean {
    const { lines } = this
    const gaps = lines.slice(1, SAMPLED_LINES).map((line, index) => gapBetween(lines[index], line))
    return waiting.some((line) => this.bridges(line)) || gap > (gaps.length > 0 ? median(gaps) : 1) + SETS_APART
  }

  private bridges(line: Line): boolean {
    return line.phrases.some((phrase) => columnsUnder(phrase, this.columns).length > 1)
  }

  private areTooMany(loneLines: Line[]): boolean {
    const across = loneLines.filter((line) => this.bridges(line))
    const { left, right } = extentOf(this.columns)
    const isProse = (line: Line) => widthOf(line) > FULL_LINE * (right - left)
    return loneLines.length > MOST_WRAPPED_LINES || across.length > MOST_HEADING_LINES || countOf(across, isProse) > 1
  }

  /** A line that stands apart has to fit more closely. */
  private fits(line: Line, isApart: boolean): boolean {
    const under = line.phrases.map((phrase) => columnsUnder(phrase, this.columns))
    const fitting = new Set(under.filter((columns) => columns.length === 1).flat()).size
    const bridging = countOf(under, (columns) => columns.length > 1)
    const last = line.phrases[under.length - 1]
    const endsInValue = isValue(last) && under[under.length - 1].length <= 1 && fitting > 0
    if (!isApart) return fitting >= Math.max(1, bridging) && (fitting > 1 || endsInValue || bridging === 0)
    const isLikeRecord = bridging === 0 && fitting > 1 && endsInValue
    return (
      isLikeRecord ||
      (fitting + Number(endsInValue) >= under.length && (endsInValue || fitting > 2 || this.columns.length === 2))
    )
  }

  private liesOver(line: Line): boolean {
    return overlapOf(line, boundsOf(this.lines)) > widthOf(line) / 2
  }

  /** The columns after the first in which the lines other than `line` hold mostly figures. */
  private columnsOfFigures(line: Line): Extent[] {
    const phrases = this.lines
      .slice(0, SAMPLED_LINES)
      .flatMap((each) => (each !== line && each.phrases.length > 1 ? each.phrases : []))
    return this.columns.slice(1).filter((column) => {
      const held = phrases.filter((phrase) => overlapOf(phrase, column) > 0)
      return 2 * countOf(held, isFigure) > held.length
    })
  }

  /** Words over most of the columns of figures that a line reaches, unless they wrap from a record just `above`. */
  private isHeader(line: Line, above?: Line): boolean {
    if (!line.phrases.slice(1).some(isName)) return false
    const ofFigures = this.columnsOfFigures(line)
    const overFigures = ({ phrases }: Line) =>
      phrases.filter(
        (phrase) =>
          phrase.left > this.columns[0].right && ofFigures.some((column) => overlapOf(phrase, column) > -phrase.size),
      )
    const over = overFigures(line)
    const names = countOf(over, isName)
    const wraps =
      above &&
      gapBetween(above, line) < WIDEST_WRAP_GAP &&
      this.startsAtLeft(above) &&
      overFigures(above).some(isFigure) &&
      !this.isRuledOff(above, line)
    return 3 * names > 2 * over.length && !wraps
  }
}
