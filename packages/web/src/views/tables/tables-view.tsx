import { useStateOf } from '../../ui/use-state-of'
import type { Source } from '../../worker/protocol'
import { ChoicesPanel } from './choices-panel'
import { type ColumnEdits, ColumnsPanel } from './columns-panel'
import { ReadSettingsPanel } from './read-settings'
import { SheetPanel } from './sheet-panel'
import { TableOutput } from './table-output'
import { useWorkbook } from './use-workbook'

export function TablesView({ source }: { source?: Source }) {
  const reading = useWorkbook(source)
  const { sheet } = reading
  const [edits, setEdits] = useStateOf(source?.id, new Map<string, ColumnEdits>())
  const editsOf = (name: string): ColumnEdits => edits.get(name) ?? new Map()

  return (
    <div class={source && 'workspace'}>
      {source && <SheetPanel reading={reading} columnLook={(header) => sheet && editsOf(sheet.name).get(header)} />}
      {source && (
        <div class="side">
          <ReadSettingsPanel reading={reading} />
          {sheet && (
            <ColumnsPanel
              headers={sheet.headers}
              edits={editsOf(sheet.name)}
              onChange={(changed) => setEdits(new Map(edits).set(sheet.name, changed))}
            />
          )}
          <ChoicesPanel reading={reading} />
        </div>
      )}
      <TableOutput reading={reading} editsOf={editsOf} inputName={source?.fileName} />
    </div>
  )
}
