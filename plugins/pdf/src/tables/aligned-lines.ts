import { type Box, boundsOf, widthOf } from '../page/model'
import { columnsOf, columnsUnder, extentOf, FLUSH } from './columns'
import { isAmount, isFigure, isValue, type Line, type Phrase } from './lines'
import { countOf, type Extent, median, overlapOf } from './model'
import { rulesBetween, runsAcross } from './rules'

/** Blank space between two lines, in font sizes. */
export const WIDEST_ROW_GAP = 3.2
export const WIDEST_WRAP_GAP = 0.6
/** A gap sets a line apart when it is this much wider than the table's usual one. */
export const SETS_APART = 0.5
/** Lines of one phrase that may stand between two rows, within a column or across several. */
export const MOST_WRAPPED_LINES = 12
export const MOST_HEADING_LINES = 2
/** A line across this share of the table's width is prose. */
const FULL_LINE = 0.8
/** Columns are worked out again from at most this many lines. */
const SAMPLED_LINES = 24

export const gapBetween = (upper: Line, lower: Line): number =>
  (lower.top - upper.bottom) / Math.min(upper.size, lower.size)
const isName = ({ kind }: Phrase): boolean => kind === 'text' || kind === 'year'
export const figuresOn = (line: Line): number => countOf(line.phrases, isFigure)

/** Lines that share columns, and how another line stands to them. */
export class AlignedLines {
  readonly lines: Line[]
  protected columns: Extent[]

  constructor(
    seed: Line,
    private readonly levels: readonly Box[],
  ) {
    this.lines = [seed]
    this.columns = seed.phrases
  }

  protected add(end: 'push' | 'unshift', lines: Line[], isHeader = false): void {
    this.lines[end](...lines)
    const isNew = (line: Line) => line.phrases.some((phrase) => columnsUnder(phrase, this.columns).length === 0)
    if (!isHeader && (this.lines.length < SAMPLED_LINES || lines.some(isNew))) this.columns = columnsOf(this.lines)
  }

  protected startsAtLeft(line: Line): boolean {
    return line.left < this.columns[0].right
  }

  protected rulesAcross(): Box[] {
    const extent = extentOf(this.columns)
    return this.levels.filter((rule) => runsAcross(rule, extent))
  }

  protected isRuledOff(upper: Line, lower: Line): boolean {
    return rulesBetween(upper, lower, this.rulesAcross()).length > 0
  }

  /** One rule between two lines makes them neighbouring rows, however tall. */
  protected widestGap(upper: Line, lower: Line): number {
    return rulesBetween(upper, lower, this.rulesAcross()).length === 1 ? 2 * WIDEST_ROW_GAP : WIDEST_ROW_GAP
  }

  protected standsApart(gap: number, waiting: Line[]): boolean {
    const { lines } = this
    const gaps = lines.slice(1, SAMPLED_LINES).map((line, index) => gapBetween(lines[index], line))
    return (
      waiting.some((line) => this.bridges(line) && !this.isDescription(line)) ||
      gap > (gaps.length > 0 ? median(gaps) : 1) + SETS_APART
    )
  }

  protected bridges(line: Line): boolean {
    return line.phrases.some((phrase) => columnsUnder(phrase, this.columns).length > 1)
  }

  /** An item's description may run on under its amounts. It starts where the item's name does. */
  protected isDescription(line: Line): boolean {
    const record = this.lines.findLast(({ phrases }) => phrases.length > 2)?.phrases ?? []
    const isItsName = ({ kind, left }: Phrase) => kind === 'text' && Math.abs(left - line.left) < FLUSH
    return record.some(isAmount) && record.slice(1).some(isItsName)
  }

  protected areTooMany(loneLines: Line[]): boolean {
    const across = loneLines.filter((line) => this.bridges(line) && !this.isDescription(line))
    const { left, right } = extentOf(this.columns)
    const isProse = (line: Line) => widthOf(line) > FULL_LINE * (right - left)
    return loneLines.length > MOST_WRAPPED_LINES || across.length > MOST_HEADING_LINES || countOf(across, isProse) > 1
  }

  /** A line that stands apart has to fit more closely. */
  protected fits(line: Line, isApart: boolean): boolean {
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

  protected liesOver(line: Line): boolean {
    return overlapOf(line, boundsOf(this.lines)) > widthOf(line) / 2
  }

  /** The columns after the first in which the lines other than `line` hold mostly figures. */
  protected columnsOfFigures(line: Line): Extent[] {
    const phrases = this.lines
      .slice(0, SAMPLED_LINES)
      .flatMap((each) => (each !== line && each.phrases.length > 1 ? each.phrases : []))
    return this.columns.slice(1).filter((column) => {
      const held = phrases.filter((phrase) => overlapOf(phrase, column) > 0)
      return 2 * countOf(held, isFigure) > held.length
    })
  }

  /** Words over most of the columns of figures that a line reaches, unless they wrap from a record just `above`. */
  protected isHeader(line: Line, above?: Line): boolean {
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
