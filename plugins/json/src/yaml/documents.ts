import {
  type ReadContext,
  type ReaderOptions,
  ROWS_PER_STEP,
  SheetliftError,
  type Steps,
  type TextFile,
  type ValueHandler,
} from '@sheetlift/core'
import type { Documents } from '../values'
import { parseYaml, placed } from './parse'
import { withoutPasteMarks, withUnseenCause } from './pasted'
import { Collection, type Resolved, Resolver } from './resolver'

export function* yamlDocuments(
  file: TextFile,
  { maxFileSize }: ReaderOptions,
  context: ReadContext,
  strict: boolean,
): Steps<Documents> {
  const warn = (problem: string, offset: number): void =>
    context.warn('loose_syntax', `The file is not strict YAML: ${problem}. It was read without that.`, { offset })
  // The library does not take a lone CR for a line end.
  const text = withoutPasteMarks(
    file.head(Number.POSITIVE_INFINITY).replace(/\r(?!\n)/g, '\n'),
    strict ? undefined : warn,
  )
  const resolver = new Resolver(text, context)
  const roots: Resolved[] = []
  try {
    yield* parseYaml(text, { ...context.limits, maxFileSize }, (root) => {
      const isBlank = root.range[0] === root.range[1]
      if (!isBlank) roots.push(resolver.document(root))
    })
  } catch (error) {
    throw withUnseenCause(error, text)
  }
  if (roots.length === 0) throw new SheetliftError('empty_file', 'The file is empty, or holds only comments.')
  return { areLines: false, play: (handler) => play(roots, handler) }
}

function* play(roots: Resolved[], handler: ValueHandler): Steps<void> {
  const path = [{ collection: new Collection(0, roots), next: 0 }]
  let offset = 0
  try {
    for (let events = 1; path.length > 0; events++) {
      if (events % (16 * ROWS_PER_STEP) === 0) yield
      const level = path[path.length - 1]
      const { keys, values } = level.collection
      offset = level.collection.offset
      if (level.next === values.length) {
        path.pop()
        if (path.length > 0) handler.close()
        continue
      }
      if (keys) handler.key(keys[level.next])
      const value = values[level.next++]
      if (value instanceof Collection) {
        path.push({ collection: value, next: 0 })
        handler.enter(!value.keys)
      } else handler.scalar(value)
    }
  } catch (error) {
    throw error instanceof SheetliftError ? placed(error, offset) : error
  }
}
