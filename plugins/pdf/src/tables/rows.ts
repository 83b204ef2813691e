import { type Box, middleOf } from '../page/model'
import { columnsUnder, extentOf, nearestColumn } from './columns'
import { isValue, type Line, MID_SENTENCE, type Phrase } from './lines'
import { countOf, type Extent, median, splitBefore, type TableCell } from './model'
import { rulesBetween, runsAcross } from './rules'
import { joinLines } from './text'

/** Lines closer than this share of the distance between records are one record's. */
const WRAPPED_PITCH = 0.86
/** In font sizes: no wrapped line lies further below the one before. */
const WIDEST_LEADING = 1.9
/** Rules part every record when there is one for at least this share of them. */
const LEAST_RULED = 0.7
const OPEN_ENDED = /(?:[,&/–-]|\b(?:and|or|of|the|for|to|in|with|by|on|from))$/

/** A line with its phrases by column. */
interface Placed extends Line {
  slots: (Phrase[] | undefined)[]
}

/** Groups the body's lines into rows, so that a wrapped cell is one cell. */
export function bodyCellsOf(body: Line[], columns: Extent[], levels: readonly Box[], firstRow: number): TableCell[] {
  const lines = body.map((line) => placed(line, columns))
  return rowsOf(lines, columns, levels).flatMap((row, index) =>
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

function rowsOf(lines: Placed[], columns: Extent[], levels: readonly Box[]): Placed[][] {
  const holdsValues = columns.map((_, column) => {
    const held = lines.flatMap(({ slots }) => slots[column] ?? [])
    return 2 * countOf(held, ({ kind }) => kind !== 'text') > held.length
  })
  const hasValues = holdsValues.slice(1).includes(true)
  const valueAt = (line: Placed, column: number) =>
    holdsValues[column] && line.slots[column]?.some((phrase) => isValue(phrase) || phrase.kind === 'none')
  /** A line that a record has only one of. */
  const isAnchor = (line: Placed) =>
    columns.some((_, column) => column > 0 && valueAt(line, column)) ||
    (Boolean(line.slots[0]) && line.phrases.length > (hasValues ? Math.max(2, 0.7 * columns.length) : 1))
  const clash = (row: Placed[], line: Placed) =>
    columns.some((_, column) => valueAt(line, column) && row.some((each) => valueAt(each, column)))
  const extent = extentOf(columns)
  const isRuled = lines.map(
    (line, index) => index > 0 && rulesBetween(lines[index - 1], line, levels).some((rule) => runsAcross(rule, extent)),
  )
  const pitches = lines.map((line, index) =>
    index === 0 ? Number.POSITIVE_INFINITY : middleOf(line) - middleOf(lines[index - 1]),
  )

  const bands = splitBefore(lines, (index) => isRuled[index])
  const isOneRecord = (band: Placed[]) => !band.some((line, index) => clash(band.slice(0, index), line))
  const areRecordsRuled =
    bands.length > 2 &&
    (hasValues
      ? countOf(bands, isOneRecord) >= LEAST_RULED * bands.length
      : countOf(lines, (line) => isAnchor(line) && !MID_SENTENCE.test(line.phrases[0].text)) * LEAST_RULED <=
        bands.length)
  const startsBand = new Set(bands.map((band) => band[0]))
  const inRuledRecord = new Set(areRecordsRuled ? bands.filter(isOneRecord).flat() : [])

  const anchorPitches = pitches.filter((_, index) => index > 0 && isAnchor(lines[index]) && lines[index].slots[0])
  const recordPitch = median(anchorPitches)
  const startsSmall = (line: Placed) => MID_SENTENCE.test(line.slots[0]?.[0].text ?? '')
  const labelsStartLarge = 2 * countOf(lines, startsSmall) < countOf(lines, ({ slots }) => slots[0])

  const rows: Placed[][] = []
  for (const [index, line] of lines.entries()) {
    const row = rows.at(-1)
    if (row && !startsBand.has(line) && (inRuledRecord.has(line) || goesOn(row, line, index))) row.push(line)
    else rows.push([line])
  }
  return rows

  function goesOn(row: Placed[], line: Placed, index: number): boolean {
    const [before, pitch] = [row[row.length - 1], pitches[index]]
    if (clash(row, line) || pitch > WIDEST_LEADING * line.size) return false
    if (pitch < WRAPPED_PITCH * line.size) return true
    const [label, earlier] = [line.slots[0]?.[0], before.slots[0]?.at(-1)]
    const isWrappedLabel =
      (labelsStartLarge && startsSmall(line)) ||
      (label && earlier && earlier.kind === 'text' && OPEN_ENDED.test(earlier.text))
    const isTight = pitch < WRAPPED_PITCH * recordPitch
    const isRowAnchored = row.some(isAnchor)
    if (isAnchor(line) && isRowAnchored)
      return hasValues
        ? !label &&
            !before.slots.some((_, column) => column > 0 && valueAt(before, column) && !valueAt(line, column)) &&
            isTight
        : Boolean(isWrappedLabel) || isTight
    if (isWrappedLabel) return true
    if (isRowAnchored) {
      const next = lines[index + 1]
      const isNearerNext = next && !isRuled[index + 1] && pitches[index + 1] < WRAPPED_PITCH * pitch
      return !isNearerNext && (!label || (isTight && !valueAt(line, 0)))
    }
    if (!label || !earlier) return !label || isTight
    const looksAlike =
      label.words[0].isBold === earlier.words[0].isBold && !earlier.text.endsWith(':') && label.left > earlier.left - 1
    const fillsColumn = earlier.right + label.words[0].right - label.left > columns[0].right && earlier.words.length > 2
    return looksAlike && label.kind === 'text' && (isTight || (fillsColumn && earlier.right < columns[1].left))
  }
}
