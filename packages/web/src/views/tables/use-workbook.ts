import { useLayoutEffect } from 'preact/hooks'
import { type CallState, useCall } from '../../engine/use-call'
import { counted } from '../../ui/format'
import { announce } from '../../ui/status'
import { useStateOf } from '../../ui/use-state-of'
import type { Source } from '../../worker/protocol'
import type { HeaderChoice, ReadRequest, ReadSettings, SheetSummary, Workbook } from '../../worker/read-sheets'

/** A source read into sheets, with the user's corrections to how it is read. */
export interface Reading extends CallState<Workbook> {
  settings: ReadSettings
  change(settings: ReadSettings): void
  sheet?: SheetSummary
  showSheet(name: string): void
  /** Of the sheet that is shown. Nothing leaves it to detection. */
  header?: HeaderChoice
  setHeader(header: HeaderChoice | undefined): void
}

export function useWorkbook(source: Source | undefined): Reading {
  const [settings, setSettings] = useStateOf<ReadSettings>(source?.id, {})
  const [headers, setHeaders] = useStateOf<ReadRequest['headers']>(source?.id, [])
  const [sheetName, showSheet] = useStateOf<string | undefined>(source?.id, undefined)
  const state = useCall('readSheets', source && { source, settings, headers })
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

  return {
    ...state,
    value,
    settings,
    change(changes) {
      const isNewFormat = 'format' in changes
      setSettings({ ...settings, ...changes, ...(isNewFormat && { recordPath: undefined }) })
      if (isNewFormat) setHeaders([])
    },
    sheet,
    showSheet,
    header: headers.find(([name]) => name === sheet?.name)?.[1],
    setHeader(header) {
      const others = headers.filter(([name]) => name !== sheet?.name)
      setHeaders(sheet && header !== undefined ? [...others, [sheet.name, header]] : others)
    },
  }
}
