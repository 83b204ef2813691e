import type { Template } from '@sheetlift/importer/browser'
import { useEffect, useRef } from 'preact/hooks'
import { useCall } from '../../engine/use-call'
import type { Source } from '../../worker/protocol'
import { ReadSettingsPanel } from '../tables/read-settings'
import { SheetPanel } from '../tables/sheet-panel'
import { type Reading, useWorkbook } from '../tables/use-workbook'
import { ColumnsStep } from './columns-step'
import { ReviewStep } from './review-step'
import { TemplatePanel } from './template-panel'
import { type ChangeWork, chosenTemplate, type Step, type Work } from './work'

const STEPS: [step: Step, label: string, onward?: string][] = [
  ['header', 'Header', 'Confirm the header'],
  ['columns', 'Columns', 'Confirm the columns'],
  ['review', 'Review'],
]

interface FileImportProps {
  source: Source
  work: Work
  change: ChangeWork
  openSaved(file: File): void
}

/** Shows the sheet that fits the template, until the user picks one. */
function useFittingSheet({ value, sheet, isDefaultSheet, showSheet }: Reading, template: Template | undefined): void {
  const ids = value?.sheets.map(({ id }) => id) ?? []
  const hasChoice = template && isDefaultSheet && ids.length > 1
  const { value: name, busy } = useCall('fittingSheet', hasChoice ? { ids, template } : undefined)
  useEffect(() => {
    if (hasChoice && !busy && name !== undefined && name !== sheet?.name) showSheet(name)
  }, [name, busy])
}

export function FileImport({ source, work, change, openSaved }: FileImportProps) {
  const reading = useWorkbook(source, { totals: 'drop' })
  const { sheet, settings, header } = reading
  const template = chosenTemplate.use()
  useFittingSheet(reading, template)
  const isReady = template && sheet
  const step = isReady ? work.step : 'header'
  const at = STEPS.findIndex(([each]) => each === step)
  const onward = STEPS[at][2]
  const list = useRef<HTMLOListElement>(null)
  // A pick waits while its field or its column is away.
  const picks = work.picks.filter(
    ([key, column]) =>
      template?.fields.some((field) => field.key === key) && (column === null || sheet?.headers.includes(column)),
  )

  function goOn(): void {
    if (!isReady) return
    change({ step: STEPS[at + 1][0] })
    list.current?.querySelectorAll('button')[at + 1].focus()
  }

  return (
    <>
      <TemplatePanel sheet={sheet} openSaved={openSaved} />
      <nav class="stages" aria-label="Steps">
        <ol ref={list}>
          {STEPS.map(([each, label], index) => (
            <li key={each}>
              <button
                type="button"
                aria-current={each === step ? 'step' : undefined}
                aria-disabled={!isReady && index > 0}
                onClick={() => isReady && change({ step: each })}
              >
                <span aria-hidden="true">{index < at ? '✓' : index + 1}</span>
                {label}
              </button>
            </li>
          ))}
        </ol>
        {!template && <p>Choose a template to go on.</p>}
        {onward && (
          <button type="button" class="primary" aria-disabled={!isReady} onClick={goOn}>
            {onward}
          </button>
        )}
      </nav>
      {step === 'header' && (
        <div class="workspace">
          <SheetPanel reading={reading} />
          <div class="side">
            <ReadSettingsPanel reading={reading} isText={source.isText} />
          </div>
        </div>
      )}
      {isReady && step === 'columns' && (
        <ColumnsStep sheet={sheet} template={template} picks={picks} onChange={(picks) => change({ picks })} />
      )}
      {isReady && step === 'review' && (
        <ReviewStep
          source={source}
          file={{ template, settings, sheet: sheet.name, header, picks }}
          work={work}
          change={change}
        />
      )}
    </>
  )
}
