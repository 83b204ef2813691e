import type { ComponentChildren } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'

interface DialogProps {
  title: string
  mayClose(): boolean
  onClosed(): void
  children: ComponentChildren
}

/** The browser makes the rest of the page inert, and gives the focus back when it closes. */
export function Dialog({ title, mayClose, onClosed, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => {
    dialog.current?.showModal()
    // On the document, because a control that goes away leaves the focus outside the dialog.
    const onEscape = (event: KeyboardEvent) => event.key === 'Escape' && !event.defaultPrevented && close(event)
    document.addEventListener('keydown', onEscape)
    return () => document.removeEventListener('keydown', onEscape)
  }, [])

  /** Left to itself, the browser closes at a second Escape whatever the answer. */
  function close(event: Event): void {
    event.preventDefault()
    if (mayClose()) dialog.current?.close()
  }

  return (
    <dialog
      ref={dialog}
      aria-labelledby="title"
      onCancel={(event) => event.target === dialog.current && close(event)}
      onClose={onClosed}
      onKeyDown={keepFocusInside}
    >
      <div class="title">
        <h2 id="title">{title}</h2>
        <button type="button" onClick={close}>
          Close
        </button>
      </div>
      {children}
    </dialog>
  )
}

function keepFocusInside(event: KeyboardEvent): void {
  if (event.key !== 'Tab') return
  const stops = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>('*')].filter(
    (element) => element.tabIndex >= 0 && element.checkVisibility() && !element.closest('[inert]'),
  )
  if (event.shiftKey) stops.reverse()
  if (event.target !== stops.at(-1)) return
  event.preventDefault()
  stops[0].focus()
}
