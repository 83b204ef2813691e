import { isTidy } from '@sheetlift/core'
import { useLayoutEffect } from 'preact/hooks'
import { useScope } from '../../engine/scope'
import { createStore } from '../../engine/store'
import { type CallState, useCall } from '../../engine/use-call'
import { counted } from '../../ui/format'
import { useStateOf } from '../../ui/use-state-of'
import type { Controls } from '../../ui/wording'
import type { Source } from '../../worker/protocol'
import type { HeaderChoice, ReadRequest, ReadSettings, SheetSummary, Workbook } from '../../worker/read-sheets'

/** A source read into sheets, with the user's corrections to how it is read. */
export interface Reading extends CallState<Workbook> {
  settings: ReadSettings
  change(settings: ReadSettings): void
  /** The settings that bear on this file. One that is set is always among them, so that it can be undone. */
  controls: Controls
  sheet?: SheetSummary
  showSheet(name: string): void
  /** Whether the sheet is the first only because none was asked for. */
  isDefaultSheet: boolean
  /** Of the sheet that is shown. Nothing leaves it to detection. */
  header?: HeaderChoice
  setHeader(header: HeaderChoice | undefined): void
  /** Applies the options of a choice's alternative. */
  take(options: Record<string, unknown>): void
  /** Whether the user has overridden anything. */
  isCorrected: boolean
  detectAll(): void
}

export interface Choices extends Pick<ReadRequest, 'settings' | 'headers'> {
  sourceId?: number
  sheetName?: string
}

export const DETECTED: Choices = { settings: {}, headers: [] }
/** Outside the components, so that every view reads a file in the same way. */
const pageChoices = createStore(DETECTED)

function controlsFor(source: Source | undefined, settings: ReadSettings, workbook?: Workbook, sheet?: SheetSummary) {
  const format = settings.format ?? workbook?.format
  const applies = {
    format: true,
    encoding: !source?.isText && (format !== 'spreadsheet' || settings.encoding),
    delimiter: [format, workbook?.format].includes('delimited') || format === undefined,
    header: sheet?.isGrid,
    recordPath: workbook?.recordPaths?.length || settings.recordPath,
    tidy: true,
    totals: workbook?.sheets.some(({ totals }) => totals.length > 0),
    dynamicTyping: true,
  }
  return Object.entries(applies).flatMap(([name, isShown]) => (isShown ? name : []))
}

export function useWorkbook(source: Source | undefined, defaults?: ReadSettings, latest = pageChoices): Reading {
  const { announce } = useScope()
  const stored = latest.use()
  const { settings, headers, sheetName } = stored.sourceId === source?.id ? stored : DETECTED
  const choose = (changes: Partial<Choices>) =>
    latest.set({ sourceId: source?.id, settings, headers, sheetName, ...changes })
  const state = useCall('readSheets', source && { source, settings: { ...defaults, ...settings }, headers })
  // While another file is read, the last one's sheets must not pass for its own.
  const [readRevision, setReadRevision] = useStateOf<number | undefined>(source?.id, undefined)
  const value = state.busy && readRevision !== source?.revision ? undefined : state.value
  const sheet = value?.sheets.find(({ name }) => name === sheetName) ?? value?.sheets[0]

  useLayoutEffect(() => {
    if (!value || !sheet) return
    setReadRevision(source?.revision)
    const size = `${counted(sheet.rowCount, 'row')} and ${counted(sheet.headers.length, 'column')}`
    const header = sheet.headerRows.length > 0 ? ` Row ${sheet.headerRows[0]} is the header.` : ''
    announce(`${sheet.name} has ${size}.${header} ${counted(value.warnings.length, 'warning')}.`)
  }, [sheet])

  function change(changes: ReadSettings): void {
    const cleared = 'format' in changes ? { recordPath: undefined } : {}
    // A sheet's own header would override one for the whole file, and means nothing among other sheets.
    const keepsHeaders = !('format' in changes || 'header' in changes || 'tidy' in changes)
    choose({ settings: { ...settings, ...cleared, ...changes }, headers: keepsHeaders ? headers : [] })
  }

  function setHeader(header: HeaderChoice | undefined): void {
    const others = headers.filter(([name]) => name !== sheet?.name)
    choose({ headers: sheet && header !== undefined ? [...others, [sheet.name, header]] : others })
  }

  return {
    ...state,
    value,
    settings: { ...defaults, ...settings },
    change,
    controls: controlsFor(source, settings, value, sheet),
    sheet,
    isDefaultSheet: sheetName === undefined,
    showSheet: (name) => choose({ sheetName: name }),
    header: headers.find(([name]) => name === sheet?.name)?.[1],
    setHeader,
    take(options) {
      const { header, ...others } = options
      const isSheetsHeader = Object.keys(others).length === 0 && (typeof header === 'number' || header === false)
      if (isSheetsHeader) setHeader(header)
      else change(header === undefined ? options : { tidy: isTidy(settings), ...options })
    },
    isCorrected: headers.length > 0 || Object.values(settings).some((setting) => setting !== undefined),
    detectAll: () => choose(DETECTED),
  }
}
