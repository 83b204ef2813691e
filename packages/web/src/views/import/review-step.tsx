import type { ComponentChildren } from 'preact'
import { useLayoutEffect, useState } from 'preact/hooks'
import { useScope } from '../../engine/scope'
import { useCall } from '../../engine/use-call'
import { Grid } from '../../grid/grid'
import { Checkbox, choicesOf, Select } from '../../ui/fields'
import { counted, figure } from '../../ui/format'
import { Facts, FailureNotice, Warnings } from '../../ui/notices'
import { acceptedCount } from '../../worker/import/answers'
import type { Review } from '../../worker/import/review'
import type { ImportRequest } from '../../worker/import/session'
import { ReviewCell } from './review-cell'
import { type ChangeWork, labelOf, type Work } from './work'

const DECIMALS = { '': 'Not set', '.': 'Point: 1,234.5', ',': 'Comma: 1.234,5' }
const DATE_ORDERS = { '': 'Not set', dmy: 'Day first: 31/12', mdy: 'Month first: 12/31' }

export interface ReviewStepProps extends Pick<ImportRequest, 'source' | 'file'> {
  work: Work
  change: ChangeWork
  /** Nothing may be changed for now. */
  isFrozen?: boolean
  /** What becomes of the records. */
  ending(request: ImportRequest, review: Review): ComponentChildren
}

export function ReviewStep({ source, file, work, change, isFrozen, ending }: ReviewStepProps) {
  const { announce } = useScope()
  const { corrections, answers } = work
  const request = { source, file, notation: work.notation, corrections, answers }
  const [invalidOnly, setInvalidOnly] = useState(false)
  const { value: review, failure, busy } = useCall('reviewImport', { ...request, invalidOnly })
  const verdict = review && verdictOf(review)
  useLayoutEffect(() => void (verdict && announce(verdict)), [verdict])
  const canUndo = corrections.length > (answers?.corrections ?? 0)
  const undo = () => canUndo && change({ corrections: corrections.slice(0, -1) })

  if (!review) {
    return (
      <section class="card" aria-label="Review" aria-busy={busy}>
        {busy ? <p class="placeholder">Checking…</p> : <FailureNotice failure={failure} />}
      </section>
    )
  }
  const { table, counts, needsCode, setAside } = review
  const submitted = acceptedCount(answers)
  const notation = work.notation ?? review.notation
  const fields = new Map(review.fields.map((field) => [field.key, field]))
  const nameOf = (key: string) => labelOf(fields.get(key) ?? { key })
  const errors = review.errorsByField.map(([key, count]) => `${nameOf(key)} (${figure(count)})`).join(', ')

  return (
    <>
      <section class="card review" aria-label="Review" aria-busy={busy} inert={isFrozen}>
        <div class="toolbar">
          {review.canRecheck && (
            <>
              <Select
                label="Decimal mark"
                value={notation.decimal ?? ''}
                choices={choicesOf(DECIMALS)}
                onChange={(choice) => change({ notation: { ...notation, decimal: choice || undefined } })}
              />
              <Select
                label="Date order"
                value={notation.dateOrder ?? ''}
                choices={choicesOf(DATE_ORDERS)}
                onChange={(choice) => change({ notation: { ...notation, dateOrder: choice || undefined } })}
              />
            </>
          )}
          <div class="actions">
            <Checkbox label="Invalid rows only" isSwitch checked={invalidOnly} onChange={setInvalidOnly} />
            <button type="button" aria-disabled={!canUndo} onClick={undo}>
              Undo
            </button>
          </div>
        </div>
        <Facts
          facts={[
            ['Template', !file && review.templateName],
            ['Submitted', submitted > 0 && figure(submitted)],
            [submitted > 0 ? 'Rows left' : 'Rows', figure(counts.total)],
            ['Valid', figure(counts.valid)],
            ['Invalid', figure(counts.invalid)],
            ['Corrected cells', review.corrected > 0 && figure(review.corrected)],
            ['Errors in', errors],
          ]}
        />
        {counts.invalid === 0 && <p class="notice hint">{verdict}</p>}
        <Warnings
          warnings={review.warnings.map((warning) => ({ ...warning, sheet: undefined }))}
          controls={review.canRecheck ? ['decimal', 'dateOrder'] : []}
        />
        {setAside > 0 && (
          <p class="notice warning">
            {counted(setAside, 'correction')} for another sheet, header or column {setAside === 1 ? 'is' : 'are'} set
            aside until you choose that again.
          </p>
        )}
        <p class="caption">
          {needsCode
            ? 'This import was checked by hooks or validators that the page does not have, so it cannot be corrected here.'
            : 'Click a cell, or press Enter on it, to correct it. Tab goes to the next error.'}
        </p>
        {table.rowCount > 0 && (
          <Grid
            table={table}
            revision={review.revision}
            label={`Records of ${table.name}`}
            columnLook={(key) => ({ name: nameOf(key) })}
            renderCell={({ number, cells, reviews }, column, isFirstRow) => {
              const cell = reviews?.[column]
              if (!cell) return null
              const { key, basis } = cell
              return (
                <ReviewCell
                  cell={cell}
                  text={cells[column]}
                  name={`${nameOf(key)}, row ${number}`}
                  field={fields.get(key)}
                  isFirst={isFirstRow && column === 0}
                  onCorrect={(value) => change({ corrections: [...corrections, { rowId: number, key, value, basis }] })}
                />
              )
            }}
          />
        )}
      </section>
      {ending(request, review)}
    </>
  )
}

function verdictOf({ counts: { total, invalid } }: Review): string {
  if (invalid === 0) return 'Every row is valid.'
  return `${figure(invalid)} of ${counted(total, 'row')} ${invalid === 1 ? 'is' : 'are'} invalid.`
}
