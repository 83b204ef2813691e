import { type ReadContext, type Steps, type TextFile, xmlDeclaredEncoding } from '@sheetlift/core'
import type { TableHint } from './table-model'
import { TableParser, type TableParserOptions } from './table-parser'
import { HtmlTokens } from './tokens'

const XHTML_MARK = /^\s*<\?xml\s|<!doctype[^<>]*xhtml|<html[^<>]*w3\.org\/1999\/xhtml/i

/** One pass over the file: where its tables go, and what they come to. */
export interface TablePass<Result> {
  target: TableParserOptions['target']
  result(): Result
}

/** Reads the tables once, or twice when a long table showed its width or its `thead` only late. */
export function* readTables<Result>(
  file: TextFile,
  context: ReadContext,
  options: Omit<TableParserOptions, 'hints' | 'target'> & { xhtml?: boolean },
  startPass: () => TablePass<Result>,
): Steps<Result> {
  const hints = new Map<number, TableHint>()
  const xhtml = options.xhtml || XHTML_MARK.test(file.head(1024))
  for (let passes = 1; ; passes++) {
    const { target, result } = startPass()
    const tokens = new HtmlTokens(context.limits)
    tokens.xhtml = xhtml
    tokens.handler = new TableParser(tokens, context, { ...options, hints, target })
    yield* file.feed(tokens)
    if (hints.size === 0 || passes === 2) return result()
    context.startOver()
  }
}

/** The label in a `<meta>` element, else in an XML declaration. */
export function htmlDeclaredEncoding(head: string): string | undefined {
  for (const [token] of head.matchAll(/<!--[\s\S]*?(?:-->|$)|<meta[\s/][^>]{0,1000}/gi)) {
    const declares = !token.startsWith('<!') && /http-equiv|<meta[^=]*\bcharset/i.test(token)
    const label = declares ? /charset\s*=\s*["']?\s*([\w:.-]+)/i.exec(token)?.[1] : undefined
    if (label) return label
  }
  return xmlDeclaredEncoding(head)
}
