import { useLayoutEffect, useRef } from 'preact/hooks'
import { useScope } from '../engine/scope'
import { DropZone } from '../ui/drop-zone'
import { fileSize } from '../ui/format'
import { FailureNotice } from '../ui/notices'
import type { Sample } from './samples'
import type { Input } from './use-input'

interface InputPanelProps {
  input: Input
  /** The formats that this view takes, in words. */
  takes: string
  samples: Sample[]
}

export function InputPanel({ input, takes, samples }: InputPanelProps) {
  const { activity } = useScope()
  const { source, label, text, plainText, failure } = input
  const { busy } = activity.use()
  const picker = useRef<HTMLInputElement>(null)
  const panel = useRef<HTMLElement>(null)
  const convert = () => busy || input.convert()

  function openSample(sample: Sample): void {
    input.openFile(sample.file())
    sample.onOpen?.()
  }

  const sourceId = useRef(source?.id)
  useLayoutEffect(() => {
    // The control that was used is gone, and the keyboard would have to start again from the top.
    if (sourceId.current !== source?.id && document.activeElement === document.body) panel.current?.focus()
    sourceId.current = source?.id
  }, [source?.id])

  const chooseFile = (
    <button type="button" class={source ? undefined : 'primary'} onClick={() => picker.current?.click()}>
      Choose a file
    </button>
  )
  return (
    <section class={`card input ${source ? 'filled' : 'empty'}`} aria-label="Input" ref={panel} tabIndex={-1}>
      <input
        type="file"
        hidden
        aria-label="File"
        ref={picker}
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.[0]) input.openFile(currentTarget.files[0])
          currentTarget.value = ''
        }}
      />
      {!source && (
        <DropZone title="Drop a file anywhere" takes={takes}>
          {chooseFile}
        </DropZone>
      )}
      {source && label ? (
        <p class="file">
          <strong>{label}</strong> <span>{fileSize(source.blob.size)}</span>
        </p>
      ) : (
        <div class="field paste">
          <label for="text">{source ? 'Text' : 'Or paste text, or a table copied from a web page'}</label>
          <textarea
            id="text"
            value={text}
            wrap="off"
            spellcheck={false}
            autocomplete="off"
            placeholder="Paste here"
            onInput={(event) => input.edit(event.currentTarget.value)}
            onKeyDown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && convert()}
          />
        </div>
      )}
      {!source && (
        <div class="samples">
          <span>Try a sample:</span>
          {samples.map((sample) => (
            <button key={sample.label} type="button" onClick={() => openSample(sample)}>
              {sample.label}
            </button>
          ))}
        </div>
      )}
      <div class="actions">
        {plainText && (
          <button type="button" onClick={() => input.openText(plainText)}>
            Use the plain text
          </button>
        )}
        {source && chooseFile}
        {source && (
          <button type="button" onClick={input.clear}>
            Start over
          </button>
        )}
        <button type="button" class={text ? 'primary' : undefined} aria-disabled={busy} onClick={convert}>
          Convert
        </button>
      </div>
      <FailureNotice failure={failure} />
    </section>
  )
}
