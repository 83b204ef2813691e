import { exceeded, excerpt, type Limits, limitError, partsOf, SheetliftError, type Steps } from '@sheetlift/core'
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
  const { Parser, Composer } = load()
  const parser = new Parser()
  const composer = new Composer({ schema: 'failsafe', resolveKnownTags: false, merge: false, uniqueKeys: false })
  Object.assign(composer, { onError: stopAtFirstError() })

  const take = ({ errors: [error], contents }: Document.Parsed): void => {
    if (error) throw libraryError(error.code, error.message, error.pos[0])
    if (contents) onRoot(contents)
  }
  const compose = (parts: Iterable<CST.Token>): void => {
    for (const part of parts) {
      if (part.type === 'error') throw invalid(part.message, part.offset)
      for (const document of composer.next(part)) take(document)
    }
  }

  const tokens = yield* lex(text, limits.maxFileSize)
  for (let index = 0; index < tokens.length; index++) {
    compose(parser.next(tokens[index]))
    // The stack also holds the document and a scalar.
    if (parser.stack.length > limits.maxNesting + 2) throw placed(exceeded(limits, 'maxNesting'), parser.offset - 1)
    if (index % TOKENS_PER_STEP === 0) yield
  }
  compose(parser.end())
  for (const document of composer.end()) take(document)
}

/** All the tokens come first, so that too many are refused before the costly work. */
function* lex(text: string, maxFileSize = 0): Steps<string[]> {
  const limit = Math.ceil(Math.max(maxFileSize, MAX_YAML_SIZE) / BYTES_PER_TOKEN)
  const tokens: string[] = []
  let documentStart = 0
  for (const token of new (load().Lexer)().lex(text)) {
    if (token === '---' && tokens.at(-1)?.endsWith('\n')) documentStart = tokens.length
    if (tokens.push(token) - documentStart > limit) {
      throw limitError('maxFileSize', limit, 'A YAML document holds more than', 'tokens')
    }
    if (tokens.length % TOKENS_PER_STEP === 0) yield
  }
  return tokens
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

export function placed(error: SheetliftError, offset: number): SheetliftError {
  return new SheetliftError(error.code, partsOf(error), { offset })
}
