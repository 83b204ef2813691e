import type { Field, Template } from '@sheetlift/importer/browser'
import { useCall } from '../../engine/use-call'
import { counted, figure } from '../../ui/format'
import { FailureNotice } from '../../ui/notices'
import type { Host } from '../../worker/import/host'
import type { FieldMatches, Picks } from '../../worker/import/match-fields'
import type { TableHandle } from '../../worker/table-store'
import { labelOf } from './work'

interface ColumnsStepProps {
  sheet: TableHandle
  template: Template
  host?: Host
  picks: Picks
  onChange(picks: Picks): void
}

const percent = (confidence: number): string => `${Math.floor(confidence * 100 + 1e-6)}%`
const has = (field: Field, type: string): boolean => field.constraints?.some((each) => each.type === type) ?? false

export function ColumnsStep({ sheet, template, host, picks, onChange }: ColumnsStepProps) {
  const { value: found, failure, busy } = useCall('matchFields', { id: sheet.id, template, host, picks })
  const { fields, allowAdditionalFields } = template
  const filled = Object.values(found?.mapping ?? {}).filter((column) => column !== null).length
  return (
    <section class="card matches" aria-label="Columns" aria-busy={busy}>
      <FailureNotice failure={busy ? undefined : failure} />
      {found && (
        <>
          <div class="heading">
            <h2>Which column fills each field?</h2>
            <span aria-live="polite">
              {figure(filled)} of {counted(fields.length, 'field')} matched
            </span>
            {picks.length > 0 && (
              <button type="button" class="link" onClick={() => onChange([])}>
                Match again
              </button>
            )}
          </div>
          {found.unmatchedColumns.length > 0 && (
            <p class={`notice unmatched ${allowAdditionalFields ? 'hint' : 'warning'}`}>
              {allowAdditionalFields ? 'Kept as extra fields' : 'Left out, with no field to fill'}:{' '}
              {found.unmatchedColumns.join(', ')}
            </p>
          )}
          <ul>
            {fields.map((field) => (
              <FieldRow
                key={field.key}
                field={field}
                found={found}
                headers={sheet.headers}
                picked={picks.find(([key]) => key === field.key)}
                onPick={(column) => onChange([...picks.filter(([key]) => key !== field.key), [field.key, column]])}
              />
            ))}
          </ul>
        </>
      )}
    </section>
  )
}

interface FieldRowProps {
  field: Field
  found: FieldMatches
  headers: string[]
  picked?: Picks[number]
  onPick(column: string | null): void
}

function FieldRow({ field, found, headers, picked, onPick }: FieldRowProps) {
  const source = picked ? picked[1] : found.mapping[field.key]
  // A list field gathers the columns of a repeated element, and is shown by the first.
  const column = typeof source === 'string' ? source : source && 'fields' in source ? source.fields[0] : undefined
  const match = picked ? undefined : found.matches.find((each) => each.field === field.key)
  const rules = ['required', 'unique', 'computed'].filter((type) => has(field, type))
  return (
    <li>
      <div>
        <strong>{labelOf(field)}</strong> <span class="rules">{[field.type, ...rules].join(', ')}</span>
        {typeof field.description === 'string' && <p class="rules">{field.description}</p>}
      </div>
      <select
        aria-label={`Column for ${labelOf(field)}`}
        value={column === undefined ? -1 : headers.indexOf(column)}
        onChange={(event) => onPick(headers[Number(event.currentTarget.value)] ?? null)}
      >
        <option value={-1}>No column</option>
        {headers.map((header, index) => (
          <option key={header} value={index}>
            {header}
          </option>
        ))}
      </select>
      <div class="verdict">
        {match && <span class="badge hint">{percent(match.confidence)} match</span>}
        {picked && <span class="badge">Your choice</span>}
        {found.missingFields.includes(field.key) && <span class="badge error">Needs a column</span>}
        {found.suggestions
          .filter((each) => each.field === field.key)
          .map((suggestion) => (
            <button
              key={suggestion.column}
              type="button"
              class="suggestion"
              onClick={(event) => {
                event.currentTarget.closest('li')?.querySelector('select')?.focus()
                onPick(suggestion.column)
              }}
            >
              Use {suggestion.column} ({percent(suggestion.confidence)})
            </button>
          ))}
        {column !== undefined && <span class="examples">{found.examples.get(column)?.join(' · ')}</span>}
      </div>
    </li>
  )
}
