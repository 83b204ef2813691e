import type { Alignment, OutputFormat } from '@sheetlift/writers'
import { useState } from 'preact/hooks'
import { useCall } from '../../engine/use-call'
import { Grid } from '../../grid/grid'
import { OutputPanel } from '../../output/output-panel'
import { Checkbox, choicesOf, Select } from '../../ui/fields'
import type { ColumnEdits } from './columns-panel'
import { OUTPUT_FORMATS } from './labels'
import type { Reading } from './use-workbook'

const ALIGNMENTS = { none: 'None', left: 'Left', center: 'Center', right: 'Right' }
const HOLDS_ONE_SHEET: OutputFormat[] = ['csv', 'tsv', 'jsonl']
const WIDEST_MARKDOWN = 15
const SHEETS_PREVIEWED = 10

interface TableOutputProps {
  reading: Reading
  editsOf(sheet: string): ColumnEdits
  inputName?: string
}

export function TableOutput({ reading, editsOf, inputName }: TableOutputProps) {
  const [to, setTo] = useState<OutputFormat>('md')
  const [align, setAlign] = useState<Alignment>('none')
  const [wantsAll, setWantsAll] = useState(false)
  const all = reading.value?.sheets ?? []
  const canTakeAll = all.length > 1 && !HOLDS_ONE_SHEET.includes(to)
  const sheets = all
    .filter((sheet) => sheet === reading.sheet || (canTakeAll && wantsAll))
    .map(({ id, name }) => ({ id, edits: [...editsOf(name).values()] }))
  const { dynamicTyping } = reading.settings
  const result = useCall('writeSheets', reading.sheet && { sheets, to, align, dynamicTyping })
  const tables = result.value?.tables ?? []
  const isTooWide = to === 'md' && tables.some(({ headers }) => headers.length > WIDEST_MARKDOWN)

  return (
    <OutputPanel
      result={{ ...result, busy: result.busy || reading.busy }}
      inputName={inputName}
      controls={
        <>
          <Select<OutputFormat> label="Output format" value={to} choices={choicesOf(OUTPUT_FORMATS)} onChange={setTo} />
          {to === 'md' && (
            <Select<Alignment> label="Alignment" value={align} choices={choicesOf(ALIGNMENTS)} onChange={setAlign} />
          )}
          {canTakeAll && <Checkbox label="All sheets" checked={wantsAll} onChange={setWantsAll} />}
        </>
      }
      notes={
        isTooWide && (
          <p class="notice hint">
            A Markdown table of more than {WIDEST_MARKDOWN} columns is hard to read. Pick fewer columns, or use HTML.
          </p>
        )
      }
      preview={
        <>
          {tables.slice(0, SHEETS_PREVIEWED).map((table) => (
            <div key={table.name}>
              {tables.length > 1 && <h2 class="sheet-name">{table.name}</h2>}
              <Grid table={table} label={`Preview of ${table.name}`} />
            </div>
          ))}
          {tables.length > SHEETS_PREVIEWED && <p class="caption">These are the first {SHEETS_PREVIEWED} sheets.</p>}
        </>
      }
    />
  )
}
