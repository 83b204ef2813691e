import type { ComponentChildren } from 'preact'
import { useState } from 'preact/hooks'
import { useScope } from '../engine/scope'
import type { CallState } from '../engine/use-call'
import { Checkbox, Scroller } from '../ui/fields'
import { fileSize } from '../ui/format'
import { FailureNotice, Warnings } from '../ui/notices'
import type { Result } from '../worker/result'
import { copy, download, downloadName } from './save'

interface OutputPanelProps {
  result: CallState<Result>
  inputName?: string
  /** The settings of the output. */
  controls?: ComponentChildren
  /** Facts and hints above the result. */
  notes?: ComponentChildren
  /** The result, rendered. */
  preview: ComponentChildren
}

export function OutputPanel({ result, inputName, controls, notes, preview }: OutputPanelProps) {
  const { say } = useScope()
  const { value, failure, busy } = result
  const [isPreview, setPreview] = useState(false)

  async function onCopy(): Promise<void> {
    if (busy) return say('The result is not ready yet.')
    if (!value) return say('There is nothing to copy yet. Convert something first.')
    if (value.text === undefined)
      return say('A workbook cannot be copied. Download it, or copy TSV into a spreadsheet.')
    say((await copy(value.blob)) ? 'Copied to the clipboard.' : 'The browser did not allow copying. Use Download.')
  }

  function onDownload(): void {
    if (busy || !value) {
      say(busy ? 'The result is not ready yet.' : 'There is nothing to download yet. Convert something first.')
      return
    }
    const name = downloadName(value, inputName)
    download(value.blob, name)
    say(`Downloading ${name}.`)
  }

  return (
    <section class="card output" aria-label="Output" aria-busy={busy}>
      <div class="toolbar">
        {controls}
        <div class="actions">
          <Checkbox label="Preview" isSwitch checked={isPreview} onChange={setPreview} />
          <button type="button" onClick={onCopy}>
            Copy
          </button>
          <button type="button" class={value && 'primary'} onClick={onDownload}>
            Download
          </button>
        </div>
      </div>
      <FailureNotice failure={busy ? undefined : failure} />
      {value ? (
        <>
          {notes}
          <Warnings warnings={value.warnings} label="Output warnings" />
          {isPreview ? preview : <ResultText result={value} />}
          <p class="caption">
            {downloadName(value, inputName)}, {fileSize(value.blob.size)}
            {value.isCut && !isPreview && '. This is the start; Copy and Download give all of it.'}
          </p>
        </>
      ) : (
        !failure && <p class="placeholder">The result will appear here.</p>
      )}
    </section>
  )
}

function ResultText({ result: { text } }: { result: Result }) {
  if (text === undefined) return <p class="placeholder">The workbook is ready. Download it, or turn on Preview.</p>
  return (
    <Scroller class="result" label="Result">
      <pre>{text}</pre>
    </Scroller>
  )
}
