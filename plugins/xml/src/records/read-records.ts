import { type Draft, excerpt, type ReadContext, SheetliftError, type Steps, type TextFile } from '@sheetlift/core'
import type { XMLParserOptions } from '../options'
import { Namespaces } from '../syntax/namespaces'
import { XmlScanner } from '../syntax/scanner'
import { chooseRecords, likelyRecordPaths, possibleRecords, samePlan } from './choose-records'
import type { Outline, PathNode } from './outline'
import { RecordReader } from './record-reader'

/** Reads by the records that the start of the file suggests, and again if the whole file says otherwise. */
export function* readRecords(
  file: TextFile,
  outline: Outline,
  options: XMLParserOptions,
  context: ReadContext,
): Steps<Draft[]> {
  const root = outline.root as PathNode
  const { recordPath, stripNamespaces, keyAttribute } = options
  const repeated = options.repeated ?? 'numbered'
  // A user who sets the limit wants the refusal.
  const widest =
    options.maxColumns === undefined && repeated !== 'join' ? context.limits.maxColumns : Number.POSITIVE_INFINITY
  const choice = { recordPath, stripNamespaces, widest }
  const readerOptions = {
    separator: options.separator ?? '/',
    attributePrefix: options.attributePrefix ?? '#',
    includeAncestors: options.includeAncestors ?? false,
    repeated,
    keyAttribute,
  }

  for (let plan = chooseRecords(root, choice); ; ) {
    context.startOver()
    outline.reset()
    const reader = new RecordReader(outline, plan, readerOptions, context, () => scanner.offset)
    const scanner: XmlScanner = new XmlScanner(new Namespaces(reader, stripNamespaces), context)
    yield* file.feed(scanner)
    const guess = plan
    plan = chooseRecords(root, choice)
    if (recordPath && plan.records.length === 0) {
      const hint = likelyRecordPaths(root)
        .map((path) => excerpt(path, 200))
        .join(', ')
      throw new SheetliftError('no_records', `No element matches the recordPath "${recordPath}". Try: ${hint}.`)
    }
    if (!samePlan(guess, plan)) continue
    if (reader.failure) throw reader.failure
    context.detected.recordPaths &&= possibleRecords(root)
    return yield* reader.finish()
  }
}
