import { type ReadContext, type Steps, type TextFile, xmlDeclaredEncoding } from '@sheetlift/core'
import type { TableHint } from './table-model'
import { TableParser, type TableParserOptions } from './table-parser'
import { HtmlTokens } from './tokens'

const XHTML_MARK = /^\s*<\?xml\s|<!doctype[^<>]*xhtml|<html[^<>]*w3\.org\/1999\/xhtml/i
/** A late style sheet can change which nested tables are grids, so a second survey may find more. */
const MOST_SURVEYS = 2

/** One pass over the file: where its tables go, and what they come to. */
export interface TablePass<Result> {
  target: TableParserOptions['target']
  result(): Result
}

/** Reads the tables once, and again when a long table's width or `thead`, or what the survey looks for, came late. */
export function* readTables<Result>(
  file: TextFile,
  context: ReadContext,
  options: Omit<TableParserOptions, 'hints' | 'target'> & { xhtml?: boolean },
  startPass: () => TablePass<Result>,
): Steps<Result> {
  const hints = new Map<number, TableHint>()
  const xhtml = options.xhtml || XHTML_MARK.test(file.head(1024))
  for (let surveys = 0, hinted = false; ; ) {
    const { target, result } = startPass()
    const tokens = new HtmlTokens(context.limits)
    tokens.xhtml = xhtml
    const parser = new TableParser(tokens, context, { ...options, hints, target })
    tokens.handler = parser
    yield* file.feed(tokens)
    if (options.survey?.endPass(parser.tableCount, options.maxDepth) && surveys++ < MOST_SURVEYS) {
      hints.clear()
      hinted = false
    } else if (hints.size === 0 || hinted) return result()
    else hinted = true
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
