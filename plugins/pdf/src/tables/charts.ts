import { type Box, heightOf, holdsCentreOf, type Page, widthOf } from '../page/model'
import { intersection } from '../page/shapes'
import { kindOfText } from './lines'
import { cellsPerRow, countOf, median, type PageTable, textsIn } from './model'
import { SNAP, visibleFills } from './rules'

/** A drawing this large in points is more than a tick or an icon in a cell. */
const SMALLEST_PLOT = 24
/** A shape this many times wider and taller than a table is a frame around it. */
const FRAME_SIZE = 1.2
const FEWEST_BAR_LENGTHS = 4
/** Empty shaded cells come in few sizes, each more often than this. */
const MOST_BARS_OF_A_LENGTH = 4
const FEWEST_AXIS_STEPS = 3
const MOSTLY = 0.75

/** The labels of a chart line up too, but curves or bars lie among them, or they count down an axis. */
export function isChart(table: PageTable, page: Page): boolean {
  if (isPlainlyTable(table)) return false
  if (page.drawings.some((shape) => isPlottedIn(table, shape)) || hasBars(table, page)) return true
  const isFull = table.cells.length === table.rowCount * table.columns.length
  return !isFull && [0, table.columns.length - 1].some((column) => countsDown(textsIn(table, column)))
}

/** A logo or a watermark may lie behind a table. */
function isPlainlyTable(table: PageTable): boolean {
  const { columns, headerRows, rowCount } = table
  const filled = cellsPerRow(table)
  if (columns.length === 2) return headerRows > 0 && filled.every((count) => count === 2)
  const namesEachColumn = headerRows > 0 && filled[0] === columns.length
  const fewestCells = namesEachColumn ? 2 : Math.max(3, MOSTLY * columns.length)
  return rowCount > 2 && countOf(filled, (count) => count >= fewestCells) >= MOSTLY * rowCount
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
  const lengths = Math.max(
    ...[widthOf, heightOf].map((lengthOf) => new Set(bars.map((bar) => Math.round(lengthOf(bar) / SNAP))).size),
  )
  return lengths >= FEWEST_BAR_LENGTHS && bars.length < MOST_BARS_OF_A_LENGTH * lengths
}

function countsDown(texts: string[]): boolean {
  const values = texts
    .filter((text) => kindOfText(text) === 'figure')
    .map((text) => Number(text.replace(/[^\d-]/g, '')))
  const steps = values.slice(1).map((value, index) => values[index] - value)
  const step = median(steps)
  return (
    step > 0 && steps.length >= FEWEST_AXIS_STEPS && countOf(steps, (each) => each === step) >= MOSTLY * steps.length
  )
}
