import {
  checkOptions,
  type Draft,
  excerpt,
  type Format,
  isOfx,
  localName,
  option,
  type ReadContext,
  readText,
  readTree,
  SheetliftError,
  type Source,
  type Steps,
  sampleTree,
  say,
  type TextFile,
  type TreeReader,
  xmlDeclaredEncoding,
} from '@sheetlift/core'
import type { Dialect } from './dialects/dialect'
import { MysqlDump } from './dialects/mysqldump'
import { SPREADSHEETML, SpreadsheetML } from './dialects/spreadsheetml'
import { type XMLParserOptions, xmlRules } from './options'
import { Namespaces } from './syntax/namespaces'
import { AggregateFinder, OfxScanner, ofxDeclaredEncoding } from './syntax/ofx'
import { XmlScanner } from './syntax/scanner'
import { transformSheet } from './transform'

/** Enough for the header lines or comments before an OFX root. */
const OFX_HEAD_LENGTH = 8192

export const xmlFormat: Format<XMLParserOptions> = {
  name: 'xml',
  noSheets: 'The XML file holds no table with a value in it.',
  rules: xmlRules,
  checkOptions: (options) => checkOptions(options, xmlRules),
  read: readXml,
}

function* readXml(source: Source, options: XMLParserOptions, context: ReadContext): Steps<Draft[]> {
  const declared = (head: string) => xmlDeclaredEncoding(head) ?? ofxDeclaredEncoding(head)
  const rules = { encoding: options.encoding, declared }
  const drafts = yield* readText(source, rules, context, (file) => readDocument(file, options, context))
  const { transform } = options
  if (!transform) return drafts
  const transformed: Draft[] = []
  for (const draft of drafts) transformed.push(yield* transformSheet(draft, transform, context))
  return transformed
}

function* readDocument(file: TextFile, options: XMLParserOptions, context: ReadContext): Steps<Draft[]> {
  const aggregates = isOfx(file.head(OFX_HEAD_LENGTH)) ? new AggregateFinder(context.limits) : undefined
  if (aggregates) yield* file.feed(aggregates)
  const onClash = (name: string): void => {
    const message = say`Attributes of one element share the name ${excerpt(name)}, so they keep their prefixes despite ${option('stripNamespaces')}.`
    context.warn('prefix_kept', message, { offset: scanner.offset })
  }
  let scanner: XmlScanner
  let namespaces: Namespaces | undefined
  const reader: TreeReader = {
    offset: () => scanner.offset,
    *play(handler, length = Number.POSITIVE_INFINITY) {
      context.startOver()
      namespaces = new Namespaces(handler, options.stripNamespaces, onClash)
      scanner = aggregates ? new OfxScanner(namespaces, context, aggregates.names) : new XmlScanner(namespaces, context)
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
