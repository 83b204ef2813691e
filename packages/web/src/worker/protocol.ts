import type { Message } from '@sheetlift/core'

/** What the user gave. It is a Blob even when it was typed, so that it reaches the worker without a copy. */
export interface Source {
  /** Stays the same while the user edits one text, so that their settings are kept. */
  id: number
  /** New each time that the content is to be read again. */
  revision: number
  blob: Blob
  /** The content was a string, so it has no encoding. */
  isText: boolean
  fileName?: string
  /** What the clipboard says it is. */
  format?: 'html'
  /** The user says that it is a saved import. */
  isSavedImport?: boolean
}

/** What each call gets beside its arguments. */
export interface Job {
  /** Await this often. It lets other calls run, and throws once a newer call of the same name has begun. */
  pause(progress?: number): Promise<void>
}

export interface Failure {
  message: string
  /** With all its advice, for a view that has controls to follow it. */
  parts?: Message
  line?: number
  /** The text of that line. */
  excerpt?: string
}

export interface Request {
  id: number
  name: string
  args: unknown
}

export type Reply =
  | ({ id: number } & ({ value: unknown } | { failure: Failure } | { progress: number } | { question: unknown }))
  | { lacks: string }

/** The page's reply to the question with this id. */
export interface Answer {
  answers: number
  value?: unknown
  error?: string
}
