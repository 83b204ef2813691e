import { type Box, boundsOf, middleOf, widthOf } from '../page/model'
import { isCaption, isNote } from './captions'
import { columnsOf, columnsUnder, extentOf } from './columns'
import { isValue, type Line } from './lines'
import { countOf, type Extent, median, overlapOf } from './model'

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
/** A rule is the table's own when it runs along this share of its width. */
const FULL_RULE = 0.8
/** Columns are worked out again from at most this many lines. */
const SAMPLED_LINES = 40

export const rulesBetween = (upper: Box, lower: Box, levels: readonly Box[]): Box[] =>
  levels.filter(({ top }) => top > middleOf(upper) && top < middleOf(lower))

export const runsAcross = (rule: Box, extent: Extent): boolean =>
  overlapOf(rule, extent) > FULL_RULE * (extent.right - extent.left)

const gapBetween = (upper: Line, lower: Line): number => (lower.top - upper.bottom) / Math.min(upper.size, lower.size)
const figuresOn = (line: Line): number => countOf(line.phrases, ({ kind }) => kind === 'figure' || kind === 'date')

/** The runs of lines whose phrases stand in columns. Each grows from the line that looks most like a record. */
export function regionsOf(lines: Line[], levels: readonly Box[]): Line[][] {
  const likeness = (line: Line, index: number) =>
    line.phrases.length < 2 ? 0 : line.phrases.length + figuresOn(line) + 2 * Math.max(agreement(line, lines[index - 1]), agreement(line, lines[index + 1]))
  const scores = lines.map(likeness)
  const found: Line[][] = []
  const isTaken = new Set<Line>()
  for (const seed of [...lines.keys()].filter((index) => scores[index] > 0).sort((a, b) => scores[b] - scores[a])) {
    if (isTaken.has(lines[seed])) continue
    const free = (part: Line[]) => part.slice(0, [...part, undefined].findIndex((line) => !line || isTaken.has(line)))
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
  other && other.phrases.length > 1 ? countOf(line.phrases, (phrase) => columnsUnder(phrase, other.phrases).length === 1) : 0

class Region {
  readonly lines: Line[]
  private columns: Extent[]

  constructor(seed: Line, private readonly levels: readonly Box[]) {
    this.lines = [seed]
    this.columns = seed.phrases
  }

  growDown(below: Line[]): void {
    let waiting: Line[] = []
    for (const line of below) {
      const last = waiting.at(-1) ?? this.lines[this.lines.length - 1]
      const gap = gapBetween(last, line)
      if (gap > WIDEST_ROW_GAP || isCaption(line) || (isNote(line) && figuresOn(line) === 0)) break
      if (line.phrases.length === 1) {
        waiting.push(line)
        if (this.areTooMany(waiting)) break
        continue
      }
      const isApart = waiting.some((each) => this.bridges(each)) || gap > this.usualGap() + SETS_APART
      if (!this.fits(line, isApart) || ((isApart || waiting.length > 0) && this.isHeader(line))) break
      this.add('push', [...waiting, line])
      waiting = []
    }
    for (const line of waiting) {
      const last = this.lines[this.lines.length - 1]
      const isClosed = this.isRuledOff(last, line)
      const isFlushLeft = line.left < this.columns[0].right
      const goesOn = !isFlushLeft || /^[\p{Ll}(]/u.test(line.phrases[0].text)
      if (isClosed || !goesOn || this.bridges(line) || gapBetween(last, line) > WIDEST_WRAP_GAP) break
      this.lines.push(line)
    }
  }

  growUp(above: Line[]): void {
    let waiting: Line[] = []
    let headerLines = 0
    for (const line of above) {
      const first = waiting[0] ?? this.lines[0]
      const gap = gapBetween(line, first)
      const isRuledOff = this.isRuledOff(line, first)
      if (gap > (headerLines > 0 ? WIDEST_HEADER_GAP : WIDEST_ROW_GAP) || isCaption(line) || headerLines > TALLEST_HEADER) break
      if (headerLines > 0) {
        if (!this.goesOnHeader(line, gap, isRuledOff, above[above.indexOf(line) + 1])) break
        this.lines.unshift(line)
        headerLines++
      } else if (line.phrases.length === 1) {
        waiting.unshift(line)
        if (this.areTooMany(waiting)) break
      } else {
        const isHeader = this.isHeader(line)
        const isApart = waiting.some((each) => this.bridges(each)) || gap > this.usualGap() + SETS_APART
        if (isHeader ? !this.liesOver(line) : !this.fits(line, isApart)) break
        if (isHeader) headerLines++
        this.add('unshift', [line, ...waiting], isHeader)
        waiting = []
      }
    }
    for (const line of waiting.toReversed()) {
      const [first] = this.lines
      if (!this.goesOnHeader(line, gapBetween(line, first), this.isRuledOff(line, first), above[above.indexOf(line) + 1])) break
      this.lines.unshift(line)
    }
  }

  private add(end: 'push' | 'unshift', lines: Line[], isHeader = false): void {
    this.lines[end](...lines)
    const isNew = (line: Line) => line.phrases.some((phrase) => columnsUnder(phrase, this.columns).length !== 1)
    if (!isHeader && (this.lines.length < SAMPLED_LINES || lines.some(isNew))) this.columns = columnsOf(this.lines)
  }

  private goesOnHeader(line: Line, gap: number, isRuledOff: boolean, above?: Line): boolean {
    const { columns } = this
    if (gap > WIDEST_HEADER_GAP || !this.liesOver(line) || line.size > 1.25 * this.lines[0].size) return false
    const hasRuleAbove = this.levels.some((rule) => runsAcross(rule, extentOf(columns)) && rule.top < middleOf(line) && rule.top > line.top - 3 * line.size && (!above || !isCaption(above) || rule.top > middleOf(above)))
    if (isRuledOff && !hasRuleAbove) return false
    const startsAtLeft = line.left < columns[0].right
    if (line.phrases.length > 1) {
      const isRecord = startsAtLeft && 2 * figuresOn(line) >= line.phrases.length
      return !isRecord && !line.phrases.some(({ text }) => text.endsWith(':')) && (gap < 1 || !startsAtLeft || hasRuleAbove) && !(startsAtLeft && columnsUnder(line.phrases[0], columns).length > 1)
    }
    if (above && isCaption(above) && gapBetween(above, line) < WIDEST_WRAP_GAP && !this.isRuledOff(above, line)) return false
    if (!startsAtLeft) return hasRuleAbove || gap < 1
    return !this.bridges(line) && !isRuledOff && gap < WIDEST_WRAP_GAP && (hasRuleAbove || /^\p{Ll}/u.test(this.lines[0].phrases[0].text))
  }

  private isRuledOff(upper: Line, lower: Line): boolean {
    return rulesBetween(upper, lower, this.levels).some((rule) => runsAcross(rule, extentOf(this.columns)))
  }

  private usualGap(): number {
    const { lines } = this
    return lines.length < 2 ? 1 : median(lines.slice(1, SAMPLED_LINES).map((line, index) => gapBetween(lines[index], line)))
  }

  private bridges(line: Line): boolean {
    return line.phrases.some((phrase) => columnsUnder(phrase, this.columns).length > 1)
  }

  private areTooMany(loneLines: Line[]): boolean {
    const across = countOf(loneLines, (line) => this.bridges(line))
    const { left, right } = extentOf(this.columns)
    const isProse = (line: Line) => this.bridges(line) && widthOf(line) > FULL_RULE * (right - left)
    return loneLines.length > MOST_WRAPPED_LINES || across > MOST_HEADING_LINES || countOf(loneLines, isProse) > 1
  }

  /** A line that stands apart has to fit more closely. */
  private fits(line: Line, isApart: boolean): boolean {
    const under = line.phrases.map((phrase) => columnsUnder(phrase, this.columns))
    const fitting = new Set(under.filter((columns) => columns.length === 1).flat()).size
    const bridging = countOf(under, (columns) => columns.length > 1)
    const endsInValue = isValue(line.phrases[under.length - 1]) && under[under.length - 1].length === 1
    if (isApart) return fitting + (endsInValue ? 1 : 0) >= under.length && (endsInValue || fitting > 2 || this.columns.length === 2)
    return fitting >= Math.max(1, bridging) && (fitting > 1 || endsInValue || bridging === 0)
  }

  private liesOver(line: Line): boolean {
    return overlapOf(line, boundsOf(this.lines)) > widthOf(line) / 2
  }

  /** Words over most of the columns of figures that the line reaches. */
  private isHeader(line: Line): boolean {
    const phrases = this.lines.slice(0, SAMPLED_LINES).flatMap((each) => (each.phrases.length > 1 ? each.phrases : []))
    const ofFigures = this.columns.slice(1).filter((column) => {
      const held = phrases.filter((phrase) => overlapOf(phrase, column) > 0)
      return 2 * countOf(held, ({ kind }) => kind === 'figure' || kind === 'date') > held.length
    })
    const over = line.phrases.filter((phrase) => phrase.left > this.columns[0].right && ofFigures.some((column) => overlapOf(phrase, column) > -phrase.size))
    const names = countOf(over, ({ kind }) => kind === 'text' || kind === 'year')
    return names > 0 && 3 * names > 2 * over.length
  }
}
