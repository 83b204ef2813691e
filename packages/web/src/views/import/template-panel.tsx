import type { Template } from '@sheetlift/importer/browser'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { Outcome } from '../../engine/engine'
import { useScope } from '../../engine/scope'
import { download } from '../../output/save'
import { FileButton } from '../../ui/file-button'
import { counted } from '../../ui/format'
import { FailureNotice } from '../../ui/notices'
import type { Failure } from '../../worker/protocol'
import type { TableHandle } from '../../worker/table-store'
import { chooseSampleTemplate } from './samples'
import { chosenTemplate } from './work'

const JSON_FILES = '.json,application/json'
const PLACEHOLDER = '{ "name": "Contacts", "fields": [{ "key": "email", "type": "string" }] }'

export function TemplatePanel({ sheet, openSaved }: { sheet?: TableHandle; openSaved(file: File): void }) {
  const { call, announce } = useScope()
  const template = chosenTemplate.use()
  /** What the editor holds, while it is open. */
  const [text, setText] = useState<string>()
  const [failure, setFailure] = useState<Failure>()
  const [busy, setBusy] = useState(false)
  const editor = useRef<HTMLTextAreaElement>(null)
  const opener = useRef<HTMLButtonElement>(null)
  const isEditing = text !== undefined
  useLayoutEffect(() => {
    editor.current?.setSelectionRange(0, 0)
    editor.current?.focus()
  }, [isEditing])

  function close(): void {
    if (isEditing) opener.current?.focus()
    setText(undefined)
    setFailure(undefined)
  }

  async function take(outcome: Promise<Outcome<Template>>): Promise<void> {
    setBusy(true)
    const { value, failure } = await outcome
    setBusy(false)
    setFailure(failure)
    if (!value) return
    chosenTemplate.set(value)
    announce(`The template is ${value.name}, with ${counted(value.fields.length, 'field')}.`)
    close()
  }

  const read = (blob: Blob) => take(call('readTemplate', { blob }))

  return (
    <section class="card template" aria-label="Template" aria-busy={busy}>
      <p class="file">
        <strong>{template ? `Template: ${template.name}` : 'Template'}</strong>{' '}
        <span>{template ? counted(template.fields.length, 'field') : 'The fields and rules that rows must fit'}</span>
      </p>
      <div class="actions">
        <FileButton label="Choose a template" accept={JSON_FILES} onFile={read} />
        <button
          type="button"
          ref={opener}
          aria-expanded={isEditing}
          onClick={() => (isEditing ? close() : setText(template ? JSON.stringify(template, null, 2) : ''))}
        >
          {template ? 'Edit JSON' : 'Paste JSON'}
        </button>
        {sheet && (
          <button type="button" onClick={() => take(call('draftTemplate', { id: sheet.id }))}>
            Draft from the file
          </button>
        )}
        {!template && (
          <button
            type="button"
            onClick={() => {
              chooseSampleTemplate()
              close()
              opener.current?.focus()
            }}
          >
            Use a sample
          </button>
        )}
      </div>
      {isEditing && (
        <div class="field paste">
          <label for="template">Template as JSON</label>
          <textarea
            id="template"
            ref={editor}
            rows={12}
            value={text}
            wrap="off"
            spellcheck={false}
            placeholder={PLACEHOLDER}
            onInput={(event) => setText(event.currentTarget.value)}
          />
        </div>
      )}
      <FailureNotice failure={failure} />
      {isEditing && (
        <div class="actions">
          <button type="button" onClick={() => download(new Blob([text]), 'template.json')}>
            Download template
          </button>
          <button type="button" onClick={close}>
            Cancel
          </button>
          <button type="button" class="primary" onClick={() => read(new Blob([text]))}>
            Use this template
          </button>
        </div>
      )}
      {!sheet && (
        <div class="resume">
          <span>Going on from earlier?</span>
          <FileButton label="Open a saved import" accept={JSON_FILES} onFile={openSaved} />
        </div>
      )}
    </section>
  )
}
