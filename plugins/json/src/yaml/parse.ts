import { exceeded, excerpt, type Limits, SheetliftError, type Steps } from '@sheetlift/core'
import type { CST, Document, ParsedNode } from 'yaml'
import { load } from './library.cjs'

const LEXEMES_PER_STEP = 1 << 14

/** Hands over the root of each document. Scalars are left as text, so that no digit is lost to the library. */
export function* parseYaml(text: string, limits: Limits, onRoot: (root: ParsedNode) => void): Steps<void> {
  const { Lexer, Parser, Composer } = load()
  const parser = new Parser()
  const composer = new Composer({ schema: 'failsafe', resolveKnownTags: false, merge: false, uniqueKeys: false })

  const take = ({ errors: [error], contents }: Document.Parsed): void => {
    if (error?.code === 'RESOURCE_EXHAUSTION') {
      const message = 'The nesting is deeper than the YAML library can follow. Flatten the file, or save it as JSON.'
      throw new SheetliftError('limit_exceeded', message, { offset: error.pos[0] })
    }
    if (error) throw invalid(error.message, error.pos[0])
    if (contents) onRoot(contents)
  }
  const compose = (tokens: Iterable<CST.Token>): void => {
    for (const token of tokens) {
      for (const document of composer.next(token)) take(document)
      if (token.type !== 'error') continue
      for (const document of composer.end()) take(document)
      throw invalid(token.message, token.offset)
    }
  }

  let lexemes = 0
  for (const lexeme of new Lexer().lex(text)) {
    compose(parser.next(lexeme))
    // The stack also holds the document and a scalar.
    if (parser.stack.length > limits.maxNesting + 2) throw placed(exceeded(limits, 'maxNesting'), parser.offset - 1)
    if (++lexemes % LEXEMES_PER_STEP === 0) yield
  }
  compose(parser.end())
  for (const document of composer.end()) take(document)
}

export function invalid(problem: string, offset: number): SheetliftError {
  return new SheetliftError('malformed', `Invalid YAML: ${excerpt(problem, 200)}.`, { offset })
}

export function placed({ code, message }: SheetliftError, offset: number): SheetliftError {
  return new SheetliftError(code, message, { offset })
}
