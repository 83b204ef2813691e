import type { Counts } from '@sheetlift/importer/browser'
import type { OutputFormat } from '@sheetlift/writers'
import { useState } from 'preact/hooks'
import type { Outcome } from '../../engine/engine'
import { useScope } from '../../engine/scope'
import { setUnsaved } from '../../input/unsaved'
import { download, downloadName } from '../../output/save'
import { Checkbox, choicesOf, Select } from '../../ui/fields'
import { counted, figure } from '../../ui/format'
import { FailureNotice, Warnings } from '../../ui/notices'
import type { ImportRequest } from '../../worker/import/session'
import type { ImportPart } from '../../worker/import/write'
import type { Result } from '../../worker/result'
import { OUTPUT_FORMATS } from '../tables/labels'

/** A file is written only when it is asked for, so that a correction stays quick. */
export function Downloads({ request, counts }: { request: ImportRequest; counts: Counts }) {
  const { call, say } = useScope()
  const [to, setTo] = useState<OutputFormat>('csv')
  const [validOnly, setValidOnly] = useState(false)
  const [last, setLast] = useState<Outcome<Result> & { busy?: boolean }>({})
  const inputName = request.source.fileName?.replace(/-progress(?=\.json$)/, '') ?? 'import'

  async function offer(suffix: string, write: () => Promise<Outcome<Result>>): Promise<void> {
    if (last.busy) return say('The last download is still being written.')
    setLast({ busy: true })
    const outcome = await write()
    setLast(outcome)
    if (!outcome.value) return
    const name = downloadName(outcome.value, inputName, suffix)
    download(outcome.value.blob, name)
    if (suffix === '-progress' || (suffix === '-records' && !validOnly)) setUnsaved(false)
    say(`Downloading ${name}.`)
  }
  const offerPart = (suffix: string, part: ImportPart) =>
    offer(suffix, () => call('writeImport', { ...request, part, to }))

  return (
    <section class="card output" aria-label="Output" aria-busy={last.busy}>
      <div class="toolbar">
        <Select<OutputFormat> label="Output format" value={to} choices={choicesOf(OUTPUT_FORMATS)} onChange={setTo} />
        <Checkbox label="Leave out invalid rows" checked={validOnly} onChange={setValidOnly} />
        <div class="actions">
          <button type="button" onClick={() => offer('-progress', () => call('saveImport', request))}>
            Save progress
          </button>
          <button type="button" onClick={() => offerPart('-errors', 'errors')}>
            Download errors
          </button>
          <button type="button" class="primary" onClick={() => offerPart('-records', validOnly ? 'valid' : 'all')}>
            Download records
          </button>
        </div>
      </div>
      <p class={counts.invalid > 0 ? 'notice warning' : 'caption'} aria-live="polite">
        {contentsOf(counts, validOnly)}
      </p>
      <FailureNotice failure={last.failure} />
      <Warnings warnings={last.value?.warnings ?? []} label="Output warnings" />
    </section>
  )
}

function contentsOf({ total, valid, invalid }: Counts, validOnly: boolean): string {
  if (invalid === 0) return `The download has ${counted(total, 'row')}, and none is left out.`
  const bad = counted(invalid, 'invalid row')
  return validOnly
    ? `The download has ${figure(valid)} of ${counted(total, 'row')}, and leaves out ${bad}.`
    : `The download has ${counted(total, 'row')}, including ${bad}.`
}
