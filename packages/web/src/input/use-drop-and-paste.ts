import { useLayoutEffect, useState } from 'preact/hooks'
import { type Scope, useScope } from '../engine/scope'
import { hasFiles, openFirst } from './files'
import type { Input } from './use-input'

/** Takes a drop or a paste anywhere on the page. Returns whether a file is being dragged over it. */
export function useDropAndPaste(input: Input): boolean {
  const { say } = useScope()
  const [isDragging, setDragging] = useState(false)
  useLayoutEffect(() => {
    const listening = new AbortController()
    const on = <Type extends keyof DocumentEventMap>(type: Type, listener: (event: DocumentEventMap[Type]) => void) =>
      document.addEventListener(type, listener, { signal: listening.signal })

    on('dragover', (event) => {
      if (!hasFiles(event)) return
      event.preventDefault()
      setDragging(true)
    })
    on('dragleave', (event) => event.relatedTarget || setDragging(false))
    on('drop', (event) => {
      setDragging(false)
      if (event.dataTransfer && hasFiles(event)) {
        event.preventDefault()
        openFirst(event.dataTransfer.files, input.openFile, say)
      }
    })
    on('paste', (event) => {
      if (event.defaultPrevented) return
      if (event.clipboardData && takePaste(event.clipboardData, event.target, input, say)) event.preventDefault()
    })
    return () => listening.abort()
  }, [input])
  return isDragging
}

function takePaste(data: DataTransfer, target: EventTarget | null, input: Input, say: Scope['say']): boolean {
  const isEditing =
    target instanceof HTMLTextAreaElement
      ? !target.closest('.input') || target.selectionEnd - target.selectionStart < target.value.length
      : target instanceof HTMLInputElement && ['text', 'search', 'number'].includes(target.type)
  if (isEditing) return false
  const html = data.getData('text/html')
  const text = data.getData('text/plain')
  // Spreadsheet programs add a picture of the cells, so a table goes before a file. Some browsers copy only the rows.
  if (/<t[dh][\s>]/i.test(html)) input.openTable(/<table[\s>]/i.test(html) ? html : `<table>${html}</table>`, text)
  else if (data.files.length > 0) openFirst(data.files, input.openFile, say)
  else if (text.trim() !== '') input.openText(text)
  else return false
  return true
}
