import { useLayoutEffect, useState } from 'preact/hooks'
import { say } from '../ui/status'
import type { Input } from './use-input'

/** Takes a drop or a paste anywhere on the page. Returns whether a file is being dragged over it. */
export function useDropAndPaste(input: Input): boolean {
  const [isDragging, setDragging] = useState(false)
  useLayoutEffect(() => {
    const listening = new AbortController()
    const on = <Type extends keyof DocumentEventMap>(type: Type, listener: (event: DocumentEventMap[Type]) => void) =>
      document.addEventListener(type, listener, { signal: listening.signal })
    const hasFiles = (event: DragEvent): boolean => Boolean(event.dataTransfer?.types.includes('Files'))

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
        openFirst(event.dataTransfer.files, input)
      }
    })
    on('paste', (event) => {
      if (event.defaultPrevented) return
      if (event.clipboardData && takePaste(event.clipboardData, event.target, input)) event.preventDefault()
    })
    return () => listening.abort()
  }, [input])
  return isDragging
}

function openFirst(files: FileList, input: Input): void {
  if (files.length > 0) input.openFile(files[0])
  if (files.length > 1) say(`One file is read at a time, so only ${files[0].name} was opened.`)
}

function takePaste(data: DataTransfer, target: EventTarget | null, input: Input): boolean {
  const isEditing =
    target instanceof HTMLTextAreaElement
      ? !target.closest('.input') || target.selectionEnd - target.selectionStart < target.value.length
      : target instanceof HTMLInputElement && ['text', 'search', 'number'].includes(target.type)
  if (isEditing) return false
  const html = data.getData('text/html')
  const text = data.getData('text/plain')
  // Spreadsheet programs add a picture of the cells, so a table goes before a file. Some browsers copy only the rows.
  if (/<t[dh][\s>]/i.test(html)) input.openTable(/<table[\s>]/i.test(html) ? html : `<table>${html}</table>`, text)
  else if (data.files.length > 0) openFirst(data.files, input)
  else if (text.trim() !== '') input.openText(text)
  else return false
  return true
}
