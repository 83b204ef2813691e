import { exceeded, excerpt, type Limits, limitError, SheetliftError, type Steps } from '@sheetlift/core'
import type { CST, Document, ParsedNode } from 'yaml'
import { load } from './library.cjs'

export const MAX_YAML_SIZE = 5_000_000

/** The library's memory goes by tokens, a few hundred bytes each, so a dense document must be shorter. */
const BYTES_PER_TOKEN = 2
const TOKENS_PER_STEP = 1 << 14

/** Hands over the root of each document. Scalars are left as text, so that no digit is lost to the library. */
export function* parseYaml(
  text: string,
  limits: Limits & { maxFileSize?: number },
  onRoot: (root: ParsedNode) => void,
): Steps<void> {
  const { Lexer, Parser, Composer } = load()
  const parser = new Parser()
  const composer = new Composer({ schema: 'failsafe', resolveKnownTags: false, merge: false, uniqueKeys: false })
  Object.assign(composer, { onError: stopAtFirstError() })
  const mostTokens = Math.ceil(Math.max(limits.maxFileSize ?? 0, MAX_YAML_SIZE) / BYTES_PER_TOKEN)
  let tokens = 0
  let documentStart = 0

  const take = ({ errors: [error], contents }: Document.Parsed): void => {
    if (error) throw libraryError(error.code, error.message, error.pos[0])
    if (contents) onRoot(contents)
  }
  const compose = (parts: Iterable<CST.Token>): void => {
    for (const part of parts) {
      documentStart = tokens
      if (part.type === 'error') throw invalid(part.message, part.offset)
      for (const document of composer.next(part)) take(document)
    }
  }

  for (const token of new Lexer().lex(text)) {
    compose(parser.next(token))
    // The stack also holds the document and a scalar.
    if (parser.stack.length > limits.maxNesting + 2) throw placed(exceeded(limits, 'maxNesting'), parser.offset - 1)
    if (++tokens - documentStart > mostTokens) {
      throw placed(limitError('maxFileSize', mostTokens, 'A YAML document holds more than', 'tokens'), parser.offset)
    }
    if (tokens % TOKENS_PER_STEP === 0) yield
  }
  compose(parser.end())
  for (const document of composer.end()) take(document)
}

type Place = number | number[] | { offset: number }

/** Left to itself, the composer keeps an `Error` for every fault, and a damaged file can have millions. */
function stopAtFirstError(): (place: Place, code: string, message: string, isWarning?: boolean) => void {
  let first: SheetliftError | undefined
  return (place, code, message, isWarning) => {
    if (isWarning) return
    const offset = typeof place === 'number' ? place : Array.isArray(place) ? place[0] : place.offset
    // The composer catches what is thrown within a collection, and reports it here again.
    first ??= libraryError(code, message, offset)
    throw first
  }
}

function libraryError(code: string, message: string, offset: number): SheetliftError {
  if (code !== 'RESOURCE_EXHAUSTION') return invalid(message, offset)
  const problem = 'The nesting is deeper than the YAML library can follow. Flatten the file, or save it as JSON.'
  return new SheetliftError('limit_exceeded', problem, { offset })
}

export function invalid(problem: string, offset: number): SheetliftError {
  return new SheetliftError('malformed', `Invalid YAML: ${excerpt(problem, 200)}.`, { offset })
}

export function placed({ code, message }: SheetliftError, offset: number): SheetliftError {
  return new SheetliftError(code, message, { offset })
}
