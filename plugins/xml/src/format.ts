import {
  checkOptions,
  type Draft,
  type Format,
  localName,
  type ReadContext,
  readText,
  readTree,
  SheetliftError,
  type Source,
  type Steps,
  sampleTree,
  type TextFile,
  type TreeReader,
  xmlDeclaredEncoding,
} from '@sheetlift/core'
import type { Dialect } from './dialects/dialect'
import { MysqlDump } from './dialects/mysqldump'
import { SPREADSHEETML, SpreadsheetML } from './dialects/spreadsheetml'
import { type XMLParserOptions, xmlRules } from './options'
import { Namespaces } from './syntax/namespaces'
import { XmlScanner } from './syntax/scanner'
import { transformSheet } from './transform'

export const xmlFormat: Format<XMLParserOptions> = {
  name: 'xml',
  noSheets: 'The XML file holds no table with a value in it.',
  rules: xmlRules,
  checkOptions: (options) => checkOptions(options, xmlRules),
  read: readXml,
}

function* readXml(source: Source, options: XMLParserOptions, context: ReadContext): Steps<Draft[]> {
  const rules = { encoding: options.encoding, declared: xmlDeclaredEncoding }
  const drafts = yield* readText(source, rules, context, (file) => readDocument(file, options, context))
  const { transform } = options
  if (!transform) return drafts
  const transformed: Draft[] = []
  for (const draft of drafts) transformed.push(yield* transformSheet(draft, transform, context))
  return transformed
}

function* readDocument(file: TextFile, options: XMLParserOptions, context: ReadContext): Steps<Draft[]> {
  let scanner: XmlScanner
  let namespaces: Namespaces | undefined
  const reader: TreeReader = {
    offset: () => scanner.offset,
    *play(handler, length = Number.POSITIVE_INFINITY) {
      context.startOver()
      namespaces = new Namespaces(handler, options.stripNamespaces)
      scanner = new XmlScanner(namespaces, context)
      yield* file.feed(scanner, () => scanner.sawRoot && scanner.offset >= length)
    },
  }
  const outline = yield* sampleTree(
    reader,
    { ...options, isMarkup: true, separator: options.separator ?? '/' },
    context,
  )
  if (!outline.root) throw new SheetliftError('no_root', 'No root xml object found')

  const dialect = options.recordPath
    ? undefined
    : dialectFor(localName(outline.root.name), namespaces?.rootUri, options, context)
  if (!dialect) return yield* readTree(reader, outline, context)
  context.startOver()
  yield* file.feed(new XmlScanner(new Namespaces(dialect, true), context))
  return dialect.finish()
}

function dialectFor(
  root: string,
  uri: string | undefined,
  options: XMLParserOptions,
  context: ReadContext,
): Dialect | undefined {
  if (root === 'Workbook' && uri === SPREADSHEETML) return new SpreadsheetML(options, context)
  return root === 'mysqldump' ? new MysqlDump(context) : undefined
}
