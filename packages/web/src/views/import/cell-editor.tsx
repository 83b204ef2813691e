import type { Field } from '@sheetlift/importer/browser'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { optionsOf } from './work'

const OPTIONS_OFFERED = 10

interface CellEditorProps {
  input: string
  name: string
  field?: Field
  describedBy?: string
  /** Moves the focus away, which ends the edit. */
  onLeave(): void
  /** With no value if nothing was changed. */
  onDone(value?: string): void
}

export function CellEditor({ input, name, field, describedBy, onLeave, onDone }: CellEditorProps) {
  const box = useRef<HTMLInputElement & HTMLTextAreaElement>(null)
  const start = useRef('')
  const [typed, setTyped] = useState('')
  const options = (field?.type === 'enum' ? optionsOf(field) : [])
    .map(({ value, label }) => ({ value: String(value), label: label || String(value) }))
    .filter(({ value, label }) => `${value} ${label}`.toLowerCase().includes(typed.toLowerCase()))
    .slice(0, OPTIONS_OFFERED)

  useLayoutEffect(() => {
    if (!box.current) return
    box.current.value = input
    // The box may have changed the line ends.
    start.current = box.current.value
    box.current.focus()
    box.current.select()
  }, [])

  function leaveWith(value: string): void {
    if (box.current) box.current.value = value
    onLeave()
  }

  const shared = {
    ref: box,
    class: 'editor',
    'aria-label': `Correct ${name}`,
    'aria-describedby': describedBy,
    spellcheck: false,
    autocomplete: 'off',
    onInput: () => setTyped(box.current?.value ?? ''),
    onBlur: () => onDone(box.current?.value === start.current ? undefined : box.current?.value),
    onKeyDown(event: KeyboardEvent) {
      const isEnd = event.key === 'Escape' || (event.key === 'Enter' && !event.shiftKey)
      if (!isEnd || event.isComposing) return
      event.preventDefault()
      if (event.key === 'Escape') leaveWith(start.current)
      else onLeave()
    },
  }
  return (
    <>
      {/* A one-line box would drop the line breaks. */}
      {/[\r\n]/.test(input) ? <textarea {...shared} /> : <input {...shared} type="text" />}
      {options.length > 0 && (
        <div class="options">
          {options.map(({ value, label }) => (
            <button
              key={value}
              type="button"
              tabIndex={-1}
              // The box must keep the focus until the click.
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => leaveWith(value)}
            >
              {label}
            </button>
          ))}
        </div>
      )}
    </>
  )
}
