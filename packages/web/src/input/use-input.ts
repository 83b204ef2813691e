import { useState } from 'preact/hooks'
import { useScope } from '../engine/scope'
import { fileSize } from '../ui/format'
import type { Failure, Source } from '../worker/protocol'
import { LARGEST_FILE } from './files'
import { mayDiscard } from './unsaved'

/** A text box with more than this takes seconds to lay out. */
const LONGEST_EDITABLE = 200_000

interface InputState {
  source?: Source
  /** What the text box holds. */
  text: string
  /** Names a source that is not in the text box. */
  label?: string
  /** The plain text that came with a pasted table. */
  plainText?: string
  failure?: Failure
}

export interface Input extends InputState {
  openFile(file: File): void
  /** A saved import is many times the size of its file, so it has no limit. */
  openSaved(file: File): void
  openText(text: string): void
  openTable(html: string, plainText: string): void
  edit(text: string): void
  /** Reads the text box, or the file again. */
  convert(): void
  clear(): void
}

let lastRevision = 0

function sourceOf(content: File | string): Source {
  const revision = ++lastRevision
  return typeof content === 'string'
    ? { id: revision, revision, blob: new Blob([content]), isText: true }
    : { id: revision, revision, blob: content, isText: false, fileName: content.name }
}

function refusalOf({ blob, fileName = 'The text', isSavedImport }: Source): Failure | undefined {
  if (blob.size <= LARGEST_FILE || isSavedImport) return undefined
  const advice = 'Use the command line for larger files: sheetlift table FILE'
  return { message: `${fileName} is ${fileSize(blob.size)}, and this page takes up to 100 MB. ${advice}` }
}

/** The one input that all views share. */
export function useInput(): Input {
  const { stopWork } = useScope()
  const [state, setState] = useState<InputState>({ text: '' })

  function open(next: InputState): void {
    const failure = next.source && refusalOf(next.source)
    if (!failure && next.source?.id !== state.source?.id && !mayDiscard()) return
    if (!failure) stopWork()
    setState(failure ? { ...state, failure } : next)
  }

  return {
    ...state,
    openFile: (file) => open({ source: sourceOf(file), text: '', label: file.name }),
    openSaved: (file) => open({ source: { ...sourceOf(file), isSavedImport: true }, text: '', label: file.name }),
    openText: (text) =>
      open({
        source: sourceOf(text),
        ...(text.length > LONGEST_EDITABLE ? { text: '', label: 'Pasted text' } : { text }),
      }),
    openTable: (html, plainText) =>
      open({ source: { ...sourceOf(html), format: 'html' }, text: '', label: 'Pasted table', plainText }),
    edit: (text) => setState({ ...state, text, failure: undefined }),
    convert() {
      const { source, label, text } = state
      if (source && label)
        return open({ ...state, source: { ...source, revision: ++lastRevision }, failure: undefined })
      if (text.trim() === '') {
        return open({ text, failure: { message: 'There is nothing to convert. Paste some text, or choose a file.' } })
      }
      open({ text, source: { ...sourceOf(text), ...(source && { id: source.id }) } })
    },
    clear: () => open({ text: '' }),
  }
}
