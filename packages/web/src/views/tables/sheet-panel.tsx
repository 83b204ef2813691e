import { type Message, partsOf, said, say, type Warning } from '@sheetlift/core'
import { Grid, type GridProps } from '../../grid/grid'
import { counted, figure } from '../../ui/format'
import { Facts, FailureNotice, Warnings } from '../../ui/notices'
import type { SheetSummary, Workbook } from '../../worker/read-sheets'
import { DELIMITERS, INPUT_FORMATS } from './labels'
import { SheetTabs } from './sheet-tabs'
import type { Reading } from './use-workbook'

/** The sheets as tabs over a grid, with what was detected. */
export function SheetPanel({ reading, columnLook }: { reading: Reading } & Pick<GridProps, 'columnLook'>) {
  const { value: workbook, sheet, header, failure, busy, controls } = reading
  if (!workbook || !sheet) {
    return (
      <section class="card sheets" aria-label="Sheets" aria-busy={busy}>
        {busy ? <p class="placeholder">Reading…</p> : <FailureNotice failure={failure} controls={controls} />}
      </section>
    )
  }
  const { format = '', delimiter, encoding } = workbook
  const { headerRows, outsideValues } = sheet
  const headerNumber = headerRows.length > 1 ? `${headerRows[0]}–${headerRows.at(-1)}` : headerRows.join()
  const canPick = sheet.isGrid && (headerRows.length > 0 || header !== undefined || format !== 'html')
  return (
    <section class="card sheets" aria-label="Sheets" aria-busy={busy}>
      <SheetTabs sheets={workbook.sheets} current={sheet} onShow={reading.showSheet} />
      <div id="sheet" role="tabpanel" aria-label={sheet.name}>
        <Facts
          facts={[
            ['Title', sheet.caption],
            ['Format', (INPUT_FORMATS as Record<string, string>)[format] ?? format],
            ['Delimiter', delimiter && (DELIMITERS[delimiter] ?? delimiter)],
            ['Encoding', encoding?.toUpperCase()],
            ['Header', sheet.isGrid && (headerNumber ? `Row ${headerNumber}` : 'None')],
            ['Records', sheet.recordPath],
            ['Rows', figure(sheet.rowCount)],
            ['Columns', figure(sheet.headers.length)],
          ]}
        />
        <Warnings warnings={warningsOn(sheet, workbook)} controls={controls} />
        {outsideValues.length > 0 && (
          <details class="outside">
            <summary>Values outside the records</summary>
            <Facts facts={outsideValues} />
          </details>
        )}
        <SetAside title="Notes" lines={sheet.notes} />
        <SetAside title="Totals" lines={sheet.totals} />
        {canPick && (
          <p class="caption">
            Click a row to make it the header.{' '}
            {header !== undefined && (
              <button type="button" class="link" onClick={() => reading.setHeader(undefined)}>
                Detect it again
              </button>
            )}
          </p>
        )}
        <Grid
          table={sheet}
          label={`Rows of ${sheet.name}`}
          preamble={sheet.preamble}
          headerNumber={headerNumber}
          columnLook={columnLook}
          onPickHeader={canPick ? reading.setHeader : undefined}
        />
      </div>
    </section>
  )
}

function SetAside({ title, lines }: { title: string; lines: string[] }) {
  if (lines.length === 0) return null
  return (
    <details class="outside">
      <summary>{title}</summary>
      <ul>
        {lines.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
    </details>
  )
}

/** The sheet's own and the file's. Those of other tabs are only counted. */
function warningsOn(shown: SheetSummary, { sheets, warnings }: Workbook): Warning[] {
  const otherTabs = new Set<string | undefined>(sheets.map(({ name }) => name).filter((name) => name !== shown.name))
  const here = warnings.filter(({ sheet }) => !otherTabs.has(sheet)).map((warning) => reworded(warning, shown))
  const elsewhere = warnings.length - here.length
  const message = `Other sheets have ${counted(elsewhere, 'warning')}.`
  return elsewhere > 0 ? [...here, { code: 'other_sheets', message, count: 1 }] : here
}

/** The shown sheet needs no naming. */
function reworded(warning: Warning, shown: SheetSummary): Warning {
  if (warning.sheet !== shown.name) return warning
  if (warning.code !== 'preamble') return { ...warning, sheet: undefined }
  const { preambleCount, preamble } = shown
  const cut =
    preambleCount > preamble.length ? ` The grid shows the last ${counted(preamble.length, 'row')} of them.` : ''
  return { ...warning, ...said(say`${upToMetadata(partsOf(warning))}${cut}`), sheet: undefined }
}

/** What follows tells how to set the header, which the caption below says better. */
function upToMetadata(message: Message): Message {
  if (typeof message === 'string') return message
  const index = message.findIndex((part) => typeof part !== 'string' && 'metadata' in part)
  return index < 0 ? message : [...message.slice(0, index + 1), '.']
}
