import { is, type Rule, type Rules } from '../../options'
import type { GridRow } from '../grid-row'
import type { GridOptions } from '../options'
import type { HeaderPlan } from '../plan'
import { isFilled, textOf } from '../row-shape'
import { findHeader } from './find-header'

/** Flatfile's ways to find the header. `rowNumbers` count from 0; `skip` is how many rows stand above the data. */
export type HeaderDetection =
  | { algorithm: 'default' | 'aiDetection'; rowsToSearch?: number }
  | { algorithm: 'explicitHeaders'; headers: readonly string[]; skip?: number }
  | { algorithm: 'specificRows'; rowNumbers: readonly number[]; skip?: number }
  | { algorithm: 'dataRowAndSubHeaderDetection'; rowsToSearch?: number }

export interface HeaderDetectionOptions {
  /** As in Flatfile's plugins. The `header` option overrides it. */
  headerDetectionOptions?: HeaderDetection
}

const SUB_HEADER_ROWS = 10
const rowCount = is.integer(0, 1_000_000)

function isDetection(value: unknown): boolean {
  const { algorithm, rowsToSearch, skip, headers, rowNumbers } = (value ?? {}) as Record<string, unknown>
  const isListOf = (item: Rule, list: unknown): boolean => is.listOf(item).accepts(list) && (list as []).length > 0
  if (![rowsToSearch, skip].every((count) => count === undefined || rowCount.accepts(count))) return false
  if (algorithm === 'explicitHeaders') return isListOf(is.string, headers)
  if (algorithm === 'specificRows') return isListOf(rowCount, rowNumbers)
  return algorithm === 'default' || algorithm === 'aiDetection' || algorithm === 'dataRowAndSubHeaderDetection'
}

export const headerDetectionRules: Rules<HeaderDetectionOptions> = {
  headerDetectionOptions: {
    expected:
      '{ algorithm: "default" or "dataRowAndSubHeaderDetection", rowsToSearch? }, ' +
      '{ algorithm: "explicitHeaders", headers, skip? } or { algorithm: "specificRows", rowNumbers, skip? }',
    accepts: isDetection,
    shape: { fields: {} },
    help: "Flatfile's option, in workbooks too",
  },
}

/** The `headerPlan` of a grid's traits. Nothing, when the grid's own rules apply. */
export function headerPlanFor(options: GridOptions & HeaderDetectionOptions): HeaderPlan | undefined {
  const detection = options.headerDetectionOptions
  if (!detection || options.header !== undefined) return undefined
  switch (detection.algorithm) {
    case 'explicitHeaders': {
      const { headers: labels, skip = 0 } = detection
      return { lastRow: skip, labels, choose: () => ({ header: [], dataFrom: skip + 1 }) }
    }
    case 'specificRows': {
      const numbers = new Set(detection.rowNumbers.map((index) => index + 1))
      const last = [...numbers].reduce((a, b) => Math.max(a, b))
      const skip = detection.skip ?? last
      return {
        lastRow: Math.max(last, skip),
        choose: (rows) => ({ header: rows.filter(({ number }) => numbers.has(number)), dataFrom: skip + 1 }),
      }
    }
    case 'dataRowAndSubHeaderDetection':
      return searchWithin(detection.rowsToSearch || SUB_HEADER_ROWS, lowestHeader)
    default:
      return detection.rowsToSearch ? searchWithin(detection.rowsToSearch, ([first]) => first) : undefined
  }
}

/** `pick` gets the rows from the likely header down to `lastRow`. */
function searchWithin(lastRow: number, pick: (rows: GridRow[]) => GridRow): HeaderPlan {
  return {
    lastRow,
    choose(rows) {
      const searched = rows.filter(({ number }, index) => index === 0 || number <= lastRow)
      const likely = findHeader(rows).from
      const header = pick(searched.slice(likely < searched.length ? likely : findHeader(searched).from))
      return { header: [header], dataFrom: header.number + 1 }
    },
  }
}

/** The full row of words just above the first row of data, or else the last row that rewords the header. */
function lowestHeader(rows: GridRow[]): GridRow {
  const [top] = rows
  const firstData = rows.findIndex((row, index) => index > 0 && row.values.some(isNumberOrBoolean))
  if (firstData > 0 && rows[firstData - 1].covered >= top.covered) return rows[firstData - 1]
  return rows.findLast((row) => row.covered === top.covered && rewords(row, top)) ?? top
}

function isNumberOrBoolean(value: GridRow['values'][number]): boolean {
  return isFilled(value) && (!Number.isNaN(Number(value)) || /^(true|false)$/i.test(textOf(value).trim()))
}

/** Most of the row's cells use only words of the label above them: `Name` under `Customer name`. */
function rewords(row: GridRow, header: GridRow): boolean {
  const wordsAt = ({ values }: GridRow, slot: number): string[] =>
    textOf(values[slot])
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  const reworded = row.values.filter((_, slot) => {
    const label = new Set(wordsAt(header, slot))
    const words = wordsAt(row, slot)
    return words.length > 0 && words.every((word) => label.has(word))
  })
  return 2 * reworded.length > header.covered
}
