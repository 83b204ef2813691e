import {
  checkOptions,
  type Draft,
  type Format,
  type ReadContext,
  readText,
  SheetliftError,
  type Source,
  type Steps,
  type TextFile,
  xmlDeclaredEncoding,
} from '@sheetlift/core'
import type { Dialect } from './dialects/dialect'
import { MysqlDump } from './dialects/mysqldump'
import { SPREADSHEETML, SpreadsheetML } from './dialects/spreadsheetml'
import { type XMLParserOptions, xmlRules } from './options'
import { numberedRuns } from './records/numbered-records'
import { Outline } from './records/outline'
import { readRecords } from './records/read-records'
import { localName } from './syntax/names'
import { Namespaces } from './syntax/namespaces'
import { XmlScanner } from './syntax/scanner'
import { transformSheet } from './transform'

/** The records are guessed from this many characters. */
const SAMPLE_LENGTH = 200_000

export const xmlFormat: Format<XMLParserOptions> = {
  name: 'xml',
  noSheets: 'The XML file holds no table with a value in it.',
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
  const outline = new Outline(context.limits, options.keyAttribute)
  function* sample(): Steps<Namespaces> {
    const namespaces = new Namespaces(outline, options.stripNamespaces)
    const sampler = new XmlScanner(namespaces, context)
    yield* file.feed(sampler, () => Boolean(outline.root?.count) && sampler.offset >= SAMPLE_LENGTH)
    outline.closeAll()
    return namespaces
  }
  const namespaces = yield* sample()
  if (!outline.root) throw new SheetliftError('no_root', 'No root xml object found')

  const dialect = options.recordPath
    ? undefined
    : dialectFor(localName(outline.root.name), namespaces.rootUri, options, context)
  if (!dialect) {
    const named = options.recordPath?.split('/').map(localName)
    const runs = numberedRuns(outline.root).filter(({ stem }) => !named || named.includes(localName(stem)))
    if (runs.length > 0) {
      for (const { parent, stem } of runs) outline.foldNumbered(parent, stem)
      context.startOver()
      outline.reset()
      yield* sample()
    }
    return yield* readRecords(file, outline, options, context)
  }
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
