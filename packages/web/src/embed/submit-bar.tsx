import type { Counts } from '@sheetlift/importer/browser'
import { counted } from '../ui/format'
import { FailureNotice } from '../ui/notices'
import { acceptedCount } from '../worker/import/answers'
import type { ImportRequest } from '../worker/import/session'
import type { Flow } from './flow'

export const importedText = (count: number): string =>
  `${counted(count, 'row')} ${count === 1 ? 'was' : 'were'} imported.`

export function SubmitBar({ flow, request, counts }: { flow: Flow; request: ImportRequest; counts: Counts }) {
  const { isSubmitting, failure } = flow.state.use()
  const { valid, invalid } = counts
  const { answers } = request
  const sent = acceptedCount(answers)
  const status = [
    sent > 0 && importedText(sent),
    invalid > 0 && `${counted(invalid, 'row')} ${invalid === 1 ? 'needs' : 'need'} correcting.`,
    valid > 0 && `${counted(valid, 'row')} ${valid === 1 ? 'is' : 'are'} ready.`,
  ]
  return (
    <section class="card input submit" aria-label="Submit" aria-busy={isSubmitting}>
      <p aria-live="polite">{status.filter(Boolean).join(' ')}</p>
      <div class="actions">
        {answers && sent > 0 && valid === 0 && !isSubmitting && (
          <button type="button" onClick={() => flow.finish(answers)}>
            Finish without {counted(invalid, 'row')}
          </button>
        )}
        <button
          type="button"
          class="primary"
          aria-disabled={isSubmitting || valid === 0}
          // It may be pressed before the last correction is counted, so the worker decides what is valid.
          onClick={() => flow.submit(request)}
        >
          {isSubmitting ? 'Submitting…' : valid > 0 ? `Submit ${counted(valid, 'row')}` : 'Submit'}
        </button>
      </div>
      <FailureNotice failure={failure ? { message: failure } : undefined} />
    </section>
  )
}
