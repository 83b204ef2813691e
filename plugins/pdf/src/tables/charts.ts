import { type Box, heightOf, holdsCentreOf, middleOf, type Page, type Word, widthOf } from '../page/model'
import { intersection } from '../page/shapes'
import { isAmount, kindOfText } from './lines'
import { cellsPerRow, countOf, median, type PageTable, splitBefore, textsIn } from './model'
import { SNAP, snapped, visibleFills } from './rules'

/** A drawing this large in points is more than a tick or an icon in a cell. */
const SMALLEST_PLOT = 24
/** A shape this many times wider and taller than a table is a frame around it. */
const FRAME_SIZE = 1.2
const FEWEST_BAR_LENGTHS = 4
/** Empty shaded cells come in few sizes, each more often than this. */
const MOST_BARS_OF_A_LENGTH = 4
const FEWEST_AXIS_STEPS = 3
const FEWEST_BARE_AXIS_STEPS = 2
const MOST_AXES_ABREAST = 3
const FEWEST_CATEGORIES = 5
/** Of the slots over a chart's axis, at most this share is filled. */
const FLOATING_SHARE = 0.5
const MOSTLY = 0.75
const TICK = /^\p{Sc}?-?\d[\d.,]*%?$/u

const tickValue = (text: string): number => Number(text.replace(/[^\d-]/g, ''))

/** The labels of a chart line up too, but curves or bars lie among them, or they count down an axis. */
export function isChart(table: PageTable, page: Page, ticks: readonly Word[]): boolean {
  if (countOf(ticks, (tick) => holdsCentreOf(table, tick)) > 1 && !hasWordsInEachRow(table)) return true
  const isOnlyFigures = table.cells.every(({ text }) => kindOfText(text) !== 'text')
  if (isOnlyFigures && areBars(visibleFills(page).filter((fill) => isPlottedIn(table, fill)))) return true
  if (isPlainlyTable(table)) return false
  if (standsOnAxis(table) || page.drawings.some((shape) => isPlottedIn(table, shape)) || hasBars(table, page))
    return true
  const isFull = table.cells.length === table.rowCount * table.columns.length
  return !isFull && [0, table.columns.length - 1].some((column) => countsDown(textsIn(table, column)))
}

/** The figures of the page's upright axes: they count down in even steps, with little but other axes beside them. */
export function ticksOf({ words }: Page): Word[] {
  const figures = words.filter(({ text }) => TICK.test(text))
  const axes = snapped(figures, ({ right }) => right).flatMap((stack) => {
    const values = stack.sort((a, b) => a.top - b.top).map(({ text }) => tickValue(text))
    const runs = splitBefore(stack, (index) => values[index] >= values[index - 1])
    return runs.filter((run) =>
      countsDown(
        run.map(({ text }) => text),
        FEWEST_BARE_AXIS_STEPS,
      ),
    )
  })
  const onAxes = new Set(axes.flat())
  const isBare = (tick: Word) => {
    const beside = words.filter((word) => Math.abs(middleOf(word) - middleOf(tick)) < tick.size / 4)
    return beside.length <= MOST_AXES_ABREAST && beside.every((word) => onAxes.has(word))
  }
  return axes.filter((axis) => 2 * countOf(axis, isBare) > axis.length).flat()
}

/** A scale of marks counts down too, but each has its description. */
const hasWordsInEachRow = (table: PageTable): boolean =>
  table.columns.some(
    (_, column) =>
      countOf(textsIn(table, column), (text) => kindOfText(text) === 'text') === table.rowCount - table.headerRows,
  )

/** A logo or a watermark may lie behind a table. */
function isPlainlyTable(table: PageTable): boolean {
  const { columns, headerRows, rowCount } = table
  const filled = cellsPerRow(table)
  if (headerRows > 0 && filled[0] > 2 && hasPricedItem(table)) return true
  if (columns.length === 2) return headerRows > 0 && filled.every((count) => count === 2)
  const namesEachColumn = headerRows > 0 && filled[0] === columns.length
  const fewestCells = namesEachColumn ? 2 : Math.max(3, MOSTLY * columns.length)
  return rowCount > 2 && countOf(filled, (count) => count >= fewestCells) >= MOSTLY * rowCount
}

/** An invoice may have a single item, and then more totals than records. */
function hasPricedItem({ cells, headerRows }: PageTable): boolean {
  const first = cells.filter(({ row }) => row >= headerRows && row <= headerRows + 1)
  const kinds = first.map(({ text }) => ({ text, kind: kindOfText(text) }))
  return kinds[0]?.kind === 'text' && countOf(kinds, (cell) => isAmount(cell) && /\p{Sc}/u.test(cell.text)) > 1
}

/** The bars' figures float over a full row of names, with no labels at their left. */
function standsOnAxis({ cells, columns, rowCount }: PageTable): boolean {
  const names = countOf(cells, ({ row, text }) => row === rowCount - 1 && kindOfText(text) !== 'figure')
  if (names < Math.max(FEWEST_CATEGORIES, columns.length) || rowCount < 3) return false
  const labels = countOf(cells, ({ column, text }) => column === 0 && kindOfText(text) !== 'figure')
  return labels === 1 && cells.length - names <= FLOATING_SHARE * names * (rowCount - 1)
}

function isPlottedIn(table: Box, shape: Box): boolean {
  const shared = intersection(shape, table)
  const [width, height] = [widthOf(shared), heightOf(shared)]
  const isFrame = widthOf(shape) > FRAME_SIZE * widthOf(table) && heightOf(shape) > FRAME_SIZE * heightOf(table)
  return !isFrame && Math.min(width, height) > 0 && Math.max(width, height) > SMALLEST_PLOT
}

function hasBars(table: Box, page: Page): boolean {
  const bars = visibleFills(page).filter(
    (fill) => isPlottedIn(table, fill) && !page.words.some((word) => holdsCentreOf(fill, word)),
  )
  return areBars(bars)
}

function areBars(bars: Box[]): boolean {
  const lengths = Math.max(
    ...[widthOf, heightOf].map((lengthOf) => new Set(bars.map((bar) => Math.round(lengthOf(bar) / SNAP))).size),
  )
  return lengths >= FEWEST_BAR_LENGTHS && bars.length < MOST_BARS_OF_A_LENGTH * lengths
}

function countsDown(texts: string[], fewestSteps = FEWEST_AXIS_STEPS): boolean {
  const values = texts.filter((text) => kindOfText(text) === 'figure').map(tickValue)
  const steps = values.slice(1).map((value, index) => values[index] - value)
  const step = median(steps)
  return step > 0 && steps.length >= fewestSteps && countOf(steps, (each) => each === step) >= MOSTLY * steps.length
}
