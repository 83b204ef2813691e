import { extensionOf, type ReadContext, type TextFile } from '@sheetlift/core'
import type { JSONParserOptions } from '../options'
import type { Documents } from '../values'
import { JsonScanner } from './scanner'

export const LINES_EXTENSIONS = ['jsonl', 'ndjson', 'jsonlines']

/** A bracket alone on its line, or an array of objects, starts ordinary JSON whatever the file is called. */
const ORDINARY_START = /^\s*(?:[[{][ \t]*[\r\n]|\[\s*[[{])/

export function jsonDocuments(
  file: TextFile,
  options: JSONParserOptions,
  context: ReadContext,
  strict = false,
): Documents {
  const extension = options.fileExt?.toLowerCase() ?? extensionOf(options.fileName)
  const areLines = LINES_EXTENSIONS.includes(extension) && !ORDINARY_START.test(file.head(1024))
  return {
    areLines,
    play(handler, length = Number.POSITIVE_INFINITY) {
      context.startOver()
      let warned = false
      const warnOnce = (what: string, offset: number): void => {
        if (warned) return
        warned = true
        const message = `The file is not strict JSON: it has ${what}. Comments and spare commas are passed over, and NaN and Infinity are text.`
        context.warn('loose_syntax', message, { offset })
      }
      const scanner = new JsonScanner(handler, context.limits, areLines, strict ? undefined : warnOnce)
      return file.feed(scanner, () => scanner.sawValue && scanner.offset >= length)
    },
  }
}
