import type { Template } from '@sheetlift/importer/browser'
import type { ComponentChildren } from 'preact'
import { useEffect, useRef } from 'preact/hooks'
import type { Store } from '../../engine/store'
import { useCall } from '../../engine/use-call'
import { acceptedCount } from '../../worker/import/answers'
import type { Host } from '../../worker/import/host'
import type { TableHandle } from '../../worker/table-store'
import { ReadSettingsPanel } from '../tables/read-settings'
import { SheetPanel } from '../tables/sheet-panel'
import { type Choices, type Reading, useWorkbook } from '../tables/use-workbook'
import { ColumnsStep } from './columns-step'
import { ReviewStep, type ReviewStepProps } from './review-step'
import type { Step } from './work'

const STEPS: [step: Step, label: string, onward?: string][] = [
  ['header', 'Header', 'Confirm the header'],
  ['columns', 'Columns', 'Confirm the columns'],
  ['review', 'Review'],
]

interface FileImportProps extends Omit<ReviewStepProps, 'file'> {
  template?: Template
  host?: Host
  /** How the file is read. Default: as in the page's other views. */
  choices?: Store<Choices>
  heading?(sheet?: TableHandle): ComponentChildren
}

/** Shows the sheet that fits the template, until the user picks one. */
function useFittingSheet({ value, sheet, isDefaultSheet, showSheet }: Reading, template?: Template, host?: Host): void {
  const ids = value?.sheets.map(({ id }) => id) ?? []
  const hasChoice = template && isDefaultSheet && ids.length > 1
  const { value: name, busy } = useCall('fittingSheet', hasChoice ? { ids, template, host } : undefined)
  useEffect(() => {
    if (hasChoice && !busy && name !== undefined && name !== sheet?.name) showSheet(name)
  }, [name, busy])
}

/** The importer, from the header to the review. The page and the embed each give it a file, a template and an ending. */
export function FileImport({ template, host, choices, heading, ...review }: FileImportProps) {
  const { source, work, change } = review
  const reading = useWorkbook(source, { totals: 'drop' }, choices)
  const { sheet, settings, header } = reading
  // Submitted rows are known by their numbers, so the file must go on being read in the same way.
  const isFixed = review.isFrozen || acceptedCount(work.answers) > 0
  useFittingSheet(reading, isFixed ? undefined : template, host)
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

  // The host's objections were to the rows as they were read and matched.
  const goTo = (to: Step) => to === step || change({ step: to, answers: undefined })

  function goOn(): void {
    if (!isReady) return
    goTo(STEPS[at + 1][0])
    list.current?.querySelectorAll('button')[at + 1].focus()
  }

  return (
    <>
      {heading?.(sheet)}
      <nav class="stages" aria-label="Steps">
        <ol ref={list}>
          {STEPS.map(([each, label], index) => (
            <li key={each}>
              <button
                type="button"
                aria-current={each === step ? 'step' : undefined}
                aria-disabled={isFixed ? each !== step : !isReady && index > 0}
                onClick={() => isReady && !isFixed && goTo(each)}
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
            <ReadSettingsPanel reading={reading} />
          </div>
        </div>
      )}
      {isReady && step === 'columns' && (
        <ColumnsStep
          sheet={sheet}
          template={template}
          host={host}
          picks={picks}
          onChange={(picks) => change({ picks })}
        />
      )}
      {isReady && step === 'review' && (
        <ReviewStep {...review} file={{ template, host, settings, sheet: sheet.name, header, picks }} />
      )}
    </>
  )
}
