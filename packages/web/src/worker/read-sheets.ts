import {
  awaitSteps,
  type Detected,
  excerpt,
  type GridPlaces,
  isTidy,
  memoryStore,
  type Sheet,
  startReading,
  toSheet,
  toSource,
  type Warning,
} from '@sheetlift/core'
import {
  type AnyFormatOptions,
  anyFormat,
  type InspectedChoice,
  type Inspection,
  inspectionOf,
} from '@sheetlift/formats/browser'
import { inPageWords } from '../ui/wording'
import { contentOf } from './content'
import type { Job, Source } from './protocol'
import { keepTables, type TableHandle } from './table-store'

/** Those that the page has a field for. A choice's alternative may add any other option of a reader. */
export type ReadSettings = Pick<
  AnyFormatOptions,
  'format' | 'delimiter' | 'encoding' | 'dynamicTyping' | 'recordPath' | 'header' | 'tidy' | 'totals'
>

/** A row's number, or `false` for no header. */
export type HeaderChoice = number | false

/** Picking one sheet's header must leave the file split as it is. */
export const withHeader = (settings: ReadSettings, header: HeaderChoice | undefined): ReadSettings =>
  header === undefined ? settings : { ...settings, header, tidy: isTidy(settings) }

export interface ReadRequest {
  source: Source
  settings: ReadSettings
  /** The sheets whose header is not left to detection. */
  headers: [sheet: string, header: HeaderChoice][]
}

export interface SheetSummary extends TableHandle {
  /** Whether the sheet is rows of cells, of which one can be made the header. */
  isGrid: boolean
  headerRows: number[]
  /** The last few rows above the header, with their cells under the sheet's columns. */
  preamble: { number: number; cells: string[] }[]
  preambleCount: number
  recordPath?: string
  /** The first few values outside the records. */
  outsideValues: [path: string, value: string][]
  caption?: string
  /** The first few of each, a row to a line. */
  notes: string[]
  totals: string[]
  choices: InspectedChoice[]
}

export interface Workbook extends Omit<Detected, 'grids' | 'choices'> {
  /** Those that belong to none of the sheets. */
  choices: InspectedChoice[]
  sheets: SheetSummary[]
  warnings: Warning[]
}

interface Pass {
  sheets: Sheet[]
  detected: Detected
  inspection: Inspection
  warnings: Warning[]
}

const PREAMBLE_SHOWN = 6
const MOST_LISTED = 200
let passes = new Map<string, Pass>()

/** A reader's `header` option holds for all sheets, so the file is read once for each distinct choice. */
export async function readSheets({ source, settings, headers }: ReadRequest, job: Job): Promise<Workbook> {
  const used = new Map<string, Pass>()
  async function passWith(header?: HeaderChoice): Promise<Pass> {
    const key = JSON.stringify([source.revision, settings, header])
    const pass = used.get(key) ?? passes.get(key) ?? (await read(source, withHeader(settings, header), job))
    used.set(key, pass)
    return pass
  }

  const base = await passWith()
  if (base.sheets.length === 0) throw new Error(anyFormat.noSheets)
  const chosenHeaders = new Map(headers)
  const found: { sheet: Sheet; places?: GridPlaces; choices: InspectedChoice[] }[] = []
  let { warnings } = base
  for (const detectedSheet of base.sheets) {
    const { name } = detectedSheet
    const pass = await passWith(chosenHeaders.get(name))
    const sheet = pass === base ? detectedSheet : (pass.sheets.find((each) => each.name === name) ?? detectedSheet)
    if (pass !== base) {
      warnings = [
        ...warnings.filter((each) => each.sheet !== name),
        ...pass.warnings.filter((each) => each.sheet === name),
      ]
    }
    const choices = pass.inspection.sheets.find((each) => each.name === name)?.choices ?? []
    found.push({ sheet, places: pass.detected.grids?.get(name), choices })
  }
  passes = used

  // Labels and values that were turned into one record no longer lie in the file's rows.
  const turned = new Set(warnings.filter(({ code }) => code === 'single_record').map(({ sheet }) => sheet))
  const handles = keepTables(
    'read',
    found.map(({ sheet, places }) => ({ ...sheet, numbers: turned.has(sheet.name) ? undefined : places?.data })),
  )
  const sheets = found.map(({ sheet, places, choices }, index) => ({
    choices,
    ...handles[index],
    ...summaryOf(sheet, places),
    ...(turned.has(sheet.name) && { headerRows: [] }),
  }))
  const { format, delimiter, encoding, recordPaths } = base.detected
  const { choices } = base.inspection
  return { format, delimiter, encoding, recordPaths: recordPaths?.slice(0, MOST_LISTED), choices, sheets, warnings }
}

async function read(source: Source, options: AnyFormatOptions, job: Job): Promise<Pass> {
  const content = toSource(await contentOf(source))
  const all = { ...options, format: options.format ?? source.format, fileName: source.fileName }
  const { steps, context } = startReading(anyFormat, content, all, memoryStore)
  context.detected.grids = new Map()
  context.detected.recordPaths = []
  context.detected.choices = []
  const drafts = await awaitSteps(steps, () => job.pause(context.progress))
  const inspection = inspectionOf(content, all, context, drafts, inPageWords)
  return { sheets: drafts.map(toSheet), detected: context.detected, inspection, warnings: context.warnings.final() }
}

function summaryOf(
  { metadata = {}, headers }: Sheet,
  places?: GridPlaces,
): Omit<SheetSummary, keyof TableHandle | 'choices'> {
  const { preamble = [], values = {}, recordPath, caption, notes = [], totalRows = [] } = metadata
  const numbers = places?.preamble.slice(-PREAMBLE_SHOWN) ?? []
  return {
    isGrid: places !== undefined,
    headerRows: places?.header ?? [],
    preamble: numbers.map((number, index) => ({
      number,
      cells: underColumns(preamble[preamble.length - numbers.length + index], places?.firstColumn ?? 0, headers.length),
    })),
    preambleCount: preamble.length,
    recordPath,
    caption: caption && excerpt(caption, 300),
    notes: notes.slice(0, MOST_LISTED).map(lineOf),
    totals: totalRows.slice(0, MOST_LISTED).map(({ row, cells }) => `Row ${row}: ${lineOf(cells)}`),
    outsideValues: Object.entries(values)
      .slice(0, MOST_LISTED)
      .map(([path, value]) => [path, excerpt([value].flat().join(', '), 300)]),
  }
}

const lineOf = (cells: string[]): string => excerpt(cells.filter(Boolean).join(' · '), 300)

/** A cell beside the sheet's columns joins the nearest one. */
function underColumns(texts: string[], firstColumn: number, width: number): string[] {
  const cells: string[] = []
  for (const [slot, text] of texts.entries()) {
    const column = Math.max(0, Math.min(slot - firstColumn, width - 1))
    cells[column] = excerpt(`${cells[column] ?? ''} ${text}`.trim(), 300)
  }
  return cells
}
