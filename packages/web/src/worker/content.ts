import { memoryStore, ReadContext, readText, runSteps, sizeOf, toSource } from '@sheetlift/core'
import type { Source } from './protocol'

const EXCERPT_LENGTH = 160
let kept: { revision: number; content: string | Uint8Array } | undefined

/** The last source is kept, because a change of settings reads it again, and its file may be gone by then. */
export async function contentOf({ revision, blob, isText }: Source): Promise<string | Uint8Array> {
  if (kept?.revision === revision) return kept.content
  try {
    const content = isText ? await blob.text() : new Uint8Array(await blob.arrayBuffer())
    kept = { revision, content }
    return content
  } catch {
    throw new Error('The file could not be opened. It may be a folder, or have changed since. Choose it again.')
  }
}

/** The whole text, in whatever encoding it was saved. */
export function decoded(given: string | Uint8Array): string {
  const content = toSource(given)
  return runSteps(
    readText(content, {}, new ReadContext(memoryStore, {}, sizeOf(content)), function* (file) {
      yield
      return file.head(Number.POSITIVE_INFINITY)
    }),
  )
}

/** The part of a line around `column`. */
export async function lineOf(source: Source, line: number, column = 1): Promise<string | undefined> {
  const text = decoded(await contentOf(source))
  const start = Math.max(0, column - EXCERPT_LENGTH / 2)
  return text.split(/\r\n?|\n/, line)[line - 1]?.slice(start, start + EXCERPT_LENGTH)
}
