import { isFigure, isName, PHRASES, type Range, rangesOf } from './layout'
import type { MeasuredLine } from './measure'

/** So many lines in a hundred may reach into a gap. */
const STRAY_SHARE = 0.05
const LONGEST_NAME = 40
/** With no header, or under one record, two columns may be chance. */
const LEAST_BARE_COLUMNS = 3
const LEAST_BARE_LINES = 3
const LOG_LINE =
  /^\W{0,2}(?:[\w-]+[ T]+){0,3}\d\d:\d\d:\d\d|(?:^|[ [])(?:TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|FATAL)(?:[ \]:]|$)/

const textAt = (line: MeasuredLine, { start, end }: Range): string => line.slice(start, end).trim()
const isPadded = ({ picture }: MeasuredLine): boolean => /[^ ] {2}/.test(picture)

/** How many groups each line has, if all have as many and two spaces between them, as in `DE12  3456  7890`. */
function evenGroups(lines: MeasuredLine[]): number | undefined {
  const [shape, ...others] = new Set(lines.map(({ picture }) => picture.replace(PHRASES, 'x')))
  return others.length === 0 && /^x(?: {2}x)+$/.test(shape) ? shape.split('  ').length : undefined
}

/** The columns that the names of `header` and the values under them share, if that is plain. */
export function columnsUnder(header: MeasuredLine, body: MeasuredLine[], isUnderlined: boolean): Range[] | undefined {
  const lines = withoutProse(body, header)
  if (lines.length === 0) return undefined
  const columns: Range[] = []
  for (const stretch of filledStretches(lines, header)) {
    const last = columns.at(-1)
    if (last && areOneColumn(last, stretch, header, lines, columns.length === 1)) last.end = stretch.end
    else columns.push(stretch)
  }
  const names = columns.map((column) => textAt(header, column))
  const hidesColumns = (name: string, column: Range): boolean =>
    name.includes(' ') && 2 * lines.filter((line) => textAt(line, column).includes('   ')).length > lines.length
  const namesItsColumn = (name: string, index: number): boolean =>
    name === ''
      ? index === 0
      : isName(name) &&
        name.length <= LONGEST_NAME &&
        !/ {2}|:$|^[:=]/.test(name) &&
        !hidesColumns(name, columns[index]) &&
        (isUnderlined || !lines.some((line) => textAt(line, columns[index]) === name))
  if (names.filter(Boolean).length < 2 || !names.every(namesItsColumn)) return undefined
  if (isUnderlined) return columns
  const hasFigures = columns.some((column) => lines.every((line) => isFigure(textAt(line, column))))
  const paddings = new Set([header, ...lines].map(({ picture }) => picture.replace(PHRASES, 'x')))
  const isPlain =
    (lines.length > 1 || columns.length >= LEAST_BARE_COLUMNS) &&
    (hasFigures || paddings.size > 1) &&
    (evenGroups(lines) ?? 0) <= columns.length &&
    (columns.length >= LEAST_BARE_COLUMNS || columns[1].start - columns[0].end > 1 || hasFigures) &&
    !isLog([header])
  return isPlain ? columns : undefined
}

/** The columns of lines with no header. Only wide gaps count, and every line has to keep them. */
export function bareColumns(lines: MeasuredLine[]): Range[] | undefined {
  if (lines.length < LEAST_BARE_LINES || !lines.every(isPadded) || isLog(lines) || evenGroups(lines)) return undefined
  const columns = rangesOf(silhouette(lines, 0).join(''), PHRASES)
  const isOfValues = (column: Range): boolean => {
    const cells = lines.map((line) => textAt(line, column))
    return 2 * cells.filter(Boolean).length > cells.length && !cells.some((cell) => / {2}|:$|^[:=] /.test(cell))
  }
  return columns.length >= LEAST_BARE_COLUMNS && columns.every(isOfValues) ? columns : undefined
}

const isLog = (lines: MeasuredLine[]): boolean =>
  2 * lines.filter(({ picture }) => LOG_LINE.test(picture)).length > lines.length

/** A note has no padding, and nor has a row whose values fill their columns. Only the row has gaps where the header has. */
function withoutProse(lines: MeasuredLine[], header: MeasuredLine): MeasuredLine[] {
  const names = rangesOf(header.picture, PHRASES)
  const keepsGaps = ({ picture }: MeasuredLine): boolean =>
    picture.length > names[names.length - 1].start &&
    names.slice(1).every(({ start }, index) => picture.slice(names[index].end, start).includes(' '))
  const isIndented = ({ picture }: MeasuredLine): boolean => picture.startsWith(' ')
  const padded = [header, ...lines].filter((line) => isPadded(line) || isIndented(line))
  if (2 * padded.length <= lines.length) return []
  return lines.filter((line) => isPadded(line) || keepsGaps(line))
}

/** For each position, `x` if more than `strays` lines have text there, or else a space. */
function silhouette(lines: MeasuredLine[], strays: number): string[] {
  const counts: number[] = []
  for (const { picture } of lines) {
    while (counts.length < picture.length) counts.push(0)
    for (let at = 0; at < picture.length; at++) if (picture[at] !== ' ') counts[at]++
  }
  return counts.map((count) => (count > strays ? 'x' : ' '))
}

function filledStretches(lines: MeasuredLine[], header: MeasuredLine): Range[] {
  const stretchesWith = (strays: number): Range[] => {
    const filled = silhouette(lines, strays)
    for (const [at, mark] of silhouette([header], 0).entries()) if (mark === 'x' || !filled[at]) filled[at] = mark
    return rangesOf(filled.join(''), /x+/g)
  }
  const names = rangesOf(header.picture, PHRASES)
  const loose = stretchesWith(Math.max(lines.length > 3 ? 1 : 0, Math.floor(STRAY_SHARE * lines.length)))
  const isWithin = (outer: Range) => (inner: Range) => inner.start < outer.end && inner.end > outer.start
  // Only where text joins the columns of two names are the few lines that do so overruled.
  return stretchesWith(0).flatMap((stretch) =>
    names.filter(isWithin(stretch)).length > 1 ? loose.filter(isWithin(stretch)) : stretch,
  )
}

function areOneColumn(
  left: Range,
  right: Range,
  header: MeasuredLine,
  lines: MeasuredLine[],
  isFirst: boolean,
): boolean {
  const valuesAt = (range: Range): string[] => lines.map((line) => textAt(line, range)).filter(Boolean)
  const [leftValues, rightValues] = [valuesAt(left), valuesAt(right)]
  const isJoined = ({ picture }: MeasuredLine): boolean =>
    /^[^ ] [^ ]$/.test(picture.slice(left.end - 1, right.start + 1))
  const isNarrow = right.start - left.end === 1
  // The first column may be without a name. A later stretch is the end of long values, or figures right of their name.
  if (textAt(header, right) === '') return isNarrow || leftValues.length === 0 || 2 * rightValues.length < lines.length
  if (textAt(header, left) === '')
    return !isFirst || rightValues.length === 0 || (isNarrow && !leftValues.every(isFigure))
  if (!isNarrow || !isJoined(header)) return false
  if (leftValues.length === 0 || rightValues.length === 0) return true
  // `First name` over `Alice Marsh`: every line has a lone space there by chance.
  const hasBoth = (line: MeasuredLine): boolean => textAt(line, left) !== '' && textAt(line, right) !== ''
  return (
    lines.filter(hasBoth).every(isJoined) &&
    !leftValues.every((value) => /^\d/.test(value)) &&
    !rightValues.every(isFigure)
  )
}
