import type { Row, Value, Warning } from '@sheetlift/core'
import { RunLog } from './hooks/log'
import type { ColumnMatches } from './matching/mapping'
import { matchWarnings, type Plan } from './plan'
import { type ChosenSheet, chooseSheet, type Opened, readPass } from './reading/read-sheet'
import { mapRows } from './run-import'

export interface ImportPreview extends ColumnMatches {
  fileName: string | null
  sheet: string
  /** The names of all the file's sheets. */
  sheets: string[]
  /**
   * The first 20 rows as the file has them, blank ones too, so that `rows[n - 1]` is what `header: n` picks; more, if
   * the header lies lower. Where there is no header row to choose, as in XML, these are the first records.
   */
  rows: Value[][]
  /** Whether the file is rows of cells, and so takes the `header` option. */
  isGrid: boolean
  /** From 1; the first, if the header has several rows. */
  headerRow: number | null
  headerRows: number[]
  headers: string[]
  /** How many data rows an import would have. */
  rowCount: number
  warnings: Warning[]
}

const PREVIEW_ROWS = 20

export async function previewFrom(opened: Opened, plan: Plan): Promise<ImportPreview> {
  const chosen = await chooseSheet(opened, plan, true)
  const { sheet, sheetNames, fileName, warnings, places } = chosen
  const sample = firstOf(sheet.rows(), PREVIEW_ROWS)
  const { found } = mapRows({ headers: sheet.headers, rows: () => sample }, plan, new RunLog(plan.functions.logger))
  const rawRows = await rawRowsOf(opened, chosen, plan)
  const headerRows = (rawRows && places?.header) ?? []
  return {
    fileName,
    sheet: sheet.name,
    sheets: sheetNames,
    rows: (rawRows ?? sample).map((row) => row.map((value) => value ?? '')),
    isGrid: rawRows !== undefined,
    headerRow: headerRows[0] ?? null,
    headerRows,
    headers: sheet.headers,
    rowCount: sheet.rowCount,
    ...found,
    warnings: [...warnings, ...matchWarnings(found, plan.template)],
  }
}

/** Reads the file again with no header, which keeps the preamble and the header's cells as they are written. */
async function rawRowsOf(
  opened: Opened,
  { sheet, places }: ChosenSheet,
  { options }: Plan,
): Promise<Row[] | undefined> {
  if (!places || Array.isArray(opened)) return undefined
  const { sheets, grids } = await readPass(opened, { ...options, header: false, skipFooter: 0, tidy: false }, true)
  // A split sheet has the name of the whole, and a number.
  const [raw] = [sheet.metadata?.partOf, sheet.name, sheet.name.replace(/_\d+$/, '')].flatMap((wanted) =>
    sheets.filter(({ name }) => name === wanted),
  )
  const numbers = raw && grids?.get(raw.name)?.data
  if (!raw || !numbers) return undefined
  const lastHeaderRow = places.header.at(-1) ?? places.data[0] ?? 0
  const length = Math.min(Math.max(PREVIEW_ROWS, lastHeaderRow + 1), numbers.at(-1) ?? 0)
  const byNumber = new Map(firstOf(raw.rows(), length).map((row, index) => [numbers[index], row]))
  return Array.from({ length }, (_, index) => byNumber.get(index + 1) ?? raw.headers.map(() => ''))
}

function firstOf(rows: Iterable<Row>, count: number): Row[] {
  const first: Row[] = []
  for (const row of rows) if (first.push(row) >= count) break
  return first
}
