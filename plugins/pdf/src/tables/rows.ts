import { type Box, middleOf, widthOf } from '../page/model'
import { columnsUnder, extentOf, FLUSH, nearestColumn } from './columns'
import { type Line, MID_SENTENCE, type Phrase } from './lines'
import { countOf, type Extent, median, splitBefore, type TableCell } from './model'
import { rulesBetween, runsAcross } from './rules'
import { joinLines } from './text'

/** Lines closer than this share of the distance between records are one record's. */
const WRAPPED_PITCH = 0.86
/** In font sizes: no wrapped line lies further below the one before. */
const WIDEST_LEADING = 1.9
/** Rules part every record when there is one for at least this share of them. */
const LEAST_RULED = 0.7
const FEWEST_BANDS = 3
/** A line that fills more than this share of the columns is a record, even with no figure. */
const FULL_LINE = 0.7
const OPEN_ENDED = /(?:[,&/–-]|\b(?:and|or|of|the|for|to|in|with|by|on|from))$/

/** A line with its phrases by column. */
interface Placed extends Line {
  slots: (Phrase[] | undefined)[]
}

/** Groups the body's lines into rows, so that a wrapped cell is one cell. */
export function bodyCellsOf(body: Line[], columns: Extent[], levels: readonly Box[], firstRow: number): TableCell[] {
  const lines = body.map((line) => placed(line, columns))
  return new RowFinder(lines, columns, levels).rows().flatMap((row, index) =>
    [...columns.keys()].flatMap((column) => {
      const texts = row.flatMap(({ slots }) => slots[column]?.map(({ text }) => text).join(' ') ?? [])
      return texts.length > 0 ? [{ text: joinLines(texts), row: firstRow + index, column, rows: 1, columns: 1 }] : []
    }),
  )
}

function placed(line: Line, columns: Extent[]): Placed {
  const slots: Placed['slots'] = columns.map(() => undefined)
  for (const phrase of line.phrases) {
    const column =
      (phrase.kind === 'text' ? columnsUnder(phrase, columns)[0] : undefined) ?? nearestColumn(phrase, columns)
    slots[column] = [...(slots[column] ?? []), phrase]
  }
  return { ...line, slots }
}

/** Decides for each line whether it starts a row, by rules where there are enough, and else by text and spacing. */
class RowFinder {
  private readonly holdsValues: boolean[]
  private readonly hasValues: boolean
  /** For each line, whether a rule lies above it, and how far the line above is. */
  private readonly isRuled: boolean[]
  private readonly pitches: number[]
  private readonly recordPitch: number
  private readonly labelsStartLarge: boolean

  constructor(
    private readonly lines: Placed[],
    private readonly columns: Extent[],
    levels: readonly Box[],
  ) {
    this.holdsValues = columns.map((_, column) => {
      const held = lines.flatMap(({ slots }) => slots[column] ?? [])
      return 2 * countOf(held, ({ kind }) => kind !== 'text') > held.length
    })
    this.hasValues = this.holdsValues.includes(true, 1)
    const extent = extentOf(columns)
    const across = levels.filter((rule) => runsAcross(rule, extent))
    this.isRuled = lines.map((line, index) => index > 0 && rulesBetween(lines[index - 1], line, across).length > 0)
    this.pitches = lines.map((line, index) => middleOf(line) - middleOf(lines[index - 1] ?? line))
    this.recordPitch = median(
      this.pitches.filter((_, index) => index > 0 && this.isAnchor(lines[index]) && lines[index].slots[0]),
    )
    this.labelsStartLarge = 2 * countOf(lines, startsSmall) < countOf(lines, ({ slots }) => slots[0])
  }

  rows(): Placed[][] {
    const inRuledRecord = new Set(this.ruledRecords().flat())
    const rows: Placed[][] = []
    for (const [index, line] of this.lines.entries()) {
      const row = rows.at(-1)
      if (row && !this.isRuled[index] && (inRuledRecord.has(line) || this.goesOn(row, index))) row.push(line)
      else rows.push([line])
    }
    return rows
  }

  /** The bands between rules that are one record each. None when the rules only part groups of records. */
  private ruledRecords(): Placed[][] {
    const bands = splitBefore(this.lines, (index) => this.isRuled[index])
    if (bands.length < FEWEST_BANDS) return []
    const records = bands.filter((band) => band.every((line, index) => !this.clashes(band.slice(0, index), line)))
    const starts = countOf(this.lines, (line) => this.isAnchor(line) && !startsSmall(line))
    const share = this.hasValues ? records.length / bands.length : bands.length / starts
    return share >= LEAST_RULED ? records : []
  }

  private hasValueAt(line: Placed, column: number): boolean {
    return this.holdsValues[column] && Boolean(line.slots[column]?.some(({ kind }) => kind !== 'text'))
  }

  /** A line that a record has only one of. */
  private isAnchor(line: Placed): boolean {
    const fewestPhrases = this.hasValues ? Math.max(2, FULL_LINE * this.columns.length) : 1
    const isFull = Boolean(line.slots[0]) && line.phrases.length > fewestPhrases
    return isFull || this.columns.some((_, column) => column > 0 && this.hasValueAt(line, column))
  }

  private clashes(row: Placed[], line: Placed): boolean {
    return this.columns.some(
      (_, column) => this.hasValueAt(line, column) && row.some((each) => this.hasValueAt(each, column)),
    )
  }

  private goesOn(row: Placed[], index: number): boolean {
    const [line, pitch] = [this.lines[index], this.pitches[index]]
    if (this.clashes(row, line) || pitch > WIDEST_LEADING * line.size) return false
    if (pitch < WRAPPED_PITCH * line.size) return true
    const [label, earlier] = [line.slots[0]?.[0], row[row.length - 1].slots[0]?.at(-1)]
    const isOpenEnded = Boolean(label) && earlier?.kind === 'text' && OPEN_ENDED.test(earlier.text)
    const isWrappedLabel = isOpenEnded || (this.labelsStartLarge && startsSmall(line))
    const isTight = pitch < WRAPPED_PITCH * this.recordPitch
    const isAnchored = row.some((each) => this.isAnchor(each))
    if (isAnchored && this.isAnchor(line)) return this.hasValues ? !label && isTight : isWrappedLabel || isTight
    if (isWrappedLabel) return true
    if (isAnchored) return !this.isNearerNext(index) && (!label || (isTight && !this.hasValueAt(line, 0)))
    if (!label || !earlier) return !label || isTight || (!earlier && this.isNearerNext(index - 1))
    return this.isRestOf(earlier, label, isTight) && !this.startsIndentedRows(earlier, label, index)
  }

  /** A cell that is centred on its row starts above the row's figures. */
  private isNearerNext(index: number): boolean {
    const above = index === 0 ? Math.max(...this.pitches.slice(1, 4)) : this.pitches[index]
    return !this.isRuled[index + 1] && this.pitches[index + 1] < WRAPPED_PITCH * above
  }

  /** After a hanging indent the next label goes back out. Under a heading it stays in. */
  private startsIndentedRows(earlier: Phrase, label: Phrase, index: number): boolean {
    const next = this.lines[index + 1]?.slots[0]?.[0]
    return label.left > earlier.left + FLUSH && next !== undefined && next.left > label.left - FLUSH
  }

  /** A label with no figures is a section's heading, unless the next one looks the same and had no room beside it. */
  private isRestOf(earlier: Phrase, label: Phrase, isTight: boolean): boolean {
    const [labels, next] = this.columns
    const [word] = label.words
    const looksAlike =
      word.isBold === earlier.words[0].isBold && !earlier.text.endsWith(':') && label.left > earlier.left - FLUSH
    const hadNoRoom =
      earlier.right + widthOf(word) > labels.right && earlier.right < next.left && earlier.words.length > 2
    return looksAlike && label.kind === 'text' && (isTight || hadNoRoom)
  }
}

const startsSmall = (line: Placed): boolean => MID_SENTENCE.test(line.slots[0]?.[0].text ?? '')
