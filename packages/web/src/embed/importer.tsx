import { HOOK_NAMES } from '@sheetlift/importer/checking'
import type { ComponentChildren } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { ScopeContext } from '../engine/scope'
import { useCall } from '../engine/use-call'
import { hasFiles, openFirst } from '../input/files'
import { DropZone, TABLE_FILES } from '../ui/drop-zone'
import { FileButton } from '../ui/file-button'
import { counted, fileSize } from '../ui/format'
import { FailureNotice } from '../ui/notices'
import { Status } from '../ui/status'
import { RETRY } from '../ui/wording'
import { FileImport } from '../views/import/file-import'
import { labelOf } from '../views/import/work'
import { acceptedCount } from '../worker/import/answers'
import type { Flow } from './flow'
import type { ImporterOptions } from './options'
import { importedText, SubmitBar } from './submit-bar'

const FIELDS_NAMED = 12

interface ImporterProps {
  flow: Flow
  options: ImporterOptions
}

export function Importer({ flow, options }: ImporterProps) {
  const { current, stored, done, refusal, storageFailure } = flow.state.use()
  const [isDragging, setDragging] = useState(false)
  const box = useRef<HTMLDivElement>(null)
  const hadFocus = box.current?.matches(':focus-within')
  useLayoutEffect(() => {
    // The control that was used is gone, and the keyboard would have to start again from the top of the page.
    if (hadFocus && !box.current?.matches(':focus-within')) box.current?.focus()
  })
  useLayoutEffect(() => {
    const askFirst = (event: Event) => flow.isAtRisk && event.preventDefault()
    addEventListener('beforeunload', askFirst)
    return () => removeEventListener('beforeunload', askFirst)
  }, [])

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer || !hasFiles(event)) return
    event.preventDefault()
    // A stored import is not replaced without a word.
    if (stored) return
    setDragging(event.type === 'dragover')
    if (event.type === 'drop') openFirst(event.dataTransfer.files, flow.open, flow.scope.say)
  }

  return (
    <ScopeContext.Provider value={flow.scope}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: Choose a file does the same by keyboard */}
      <div
        class="importer"
        ref={box}
        tabIndex={-1}
        aria-busy={stored === 'loading'}
        onDragOver={onDrag}
        onDrop={onDrag}
        onDragLeave={() => setDragging(false)}
      >
        <FailureNotice failure={refusal ? { message: refusal } : undefined} />
        {storageFailure && <p class="notice warning">{storageFailure}</p>}
        {current ? (
          <Steps key={current.source.id} flow={flow} options={options} />
        ) : (
          <Start flow={flow} options={options} />
        )}
        <p role="status" class="unseen">
          {done && importedText(done.accepted)}
        </p>
        <Status />
        {isDragging && <div class="drop-cover">Drop to open</div>}
      </div>
    </ScopeContext.Provider>
  )
}

/** What stands there while no file is open. */
function Start({ flow, options: { template } }: ImporterProps) {
  const { stored, done } = flow.state.get()
  if (stored === 'loading') return null
  if (stored) {
    const discard = (
      <button type="button" onClick={() => flow.reset()}>
        Discard it
      </button>
    )
    if (stored instanceof Error)
      return (
        <Message title="Unfinished import" text={stored.message}>
          {discard}
        </Message>
      )
    const sent = acceptedCount(stored.work.answers)
    return (
      <Message
        title="Unfinished import"
        text={`You were importing ${stored.file.name}. ${sent ? importedText(sent) : ''}`}
      >
        <button type="button" class="primary" onClick={() => flow.begin(stored)}>
          Go on with it
        </button>
        {discard}
      </Message>
    )
  }
  if (done) {
    const skipped = done.skipped > 0 ? `${counted(done.skipped, 'row')} left out.` : 'No row was left out.'
    return (
      <Message title={importedText(done.accepted)} text={skipped}>
        <FileButton label="Import another file" onFile={flow.open} />
      </Message>
    )
  }
  const labels = template.fields
    .filter(({ constraints }) => !constraints?.some(({ type }) => type === 'computed'))
    .map(labelOf)
  return (
    <DropZone title="Drop a file here" takes={TABLE_FILES}>
      <FileButton label="Choose a file" isPrimary onFile={flow.open} />
      <p class="rules">
        Fields: {labels.slice(0, FIELDS_NAMED).join(', ')}
        {labels.length > FIELDS_NAMED && ` and ${labels.length - FIELDS_NAMED} more`}
      </p>
    </DropZone>
  )
}

function Message({ title, text, children }: { title: string; text: string; children: ComponentChildren }) {
  return (
    <div class="drop-zone message">
      <strong>{title}</strong>
      <p>{text}</p>
      <div class="actions">{children}</div>
    </div>
  )
}

function Steps({ flow, options }: ImporterProps) {
  const { current, isSubmitting } = flow.state.use()
  const { value: mistake } = useCall('mistakeInReading', options.reading)
  useLayoutEffect(() => void (mistake && console.error(mistake)), [mistake])
  if (mistake) return <FailureNotice failure={{ message: `The importer is not set up right. ${mistake}` }} />
  if (!current) return null
  const { importId, file, source, work } = current
  const { template, user, validators = {}, chunkSize } = options
  const hooks = HOOK_NAMES.filter((name) => options[name])
  return (
    <>
      <div class="card input">
        <p class="file">
          <strong>{file.name}</strong> <span>{fileSize(file.size)}</span>
        </p>
        <div class="actions">
          <button type="button" aria-disabled={isSubmitting} onClick={flow.checkAgain}>
            {RETRY}
          </button>
          <button type="button" aria-disabled={isSubmitting} onClick={() => flow.mayDiscard() && flow.reset()}>
            Start over
          </button>
        </div>
      </div>
      <FileImport
        source={source}
        template={template}
        host={{ user, importId, hooks, validators: Object.keys(validators), chunkSize }}
        choices={flow.choices}
        work={work}
        change={flow.change}
        isFrozen={isSubmitting}
        ending={(request, { counts }) => <SubmitBar flow={flow} request={request} counts={counts} />}
      />
    </>
  )
}
