import { type Draft, exceeded, excerpt, type ReadContext, SheetliftError, type Steps } from '@sheetlift/core'
import type { RecordOptions } from '../options'
import type { Documents } from '../values'
import { chooseRecords, FIRST_SHEET } from './choose-records'
import { EnvelopeReader } from './envelope-reader'
import { Outline, SETTLED } from './outline'
import { type SheetPlan, SheetReader } from './sheet-reader'

const WHOLE_DOCUMENT = '$'

export function* toSheets(documents: Documents, options: RecordOptions, context: ReadContext): Steps<Draft[]> {
  const { recordPath, separator = '.' } = options
  if (recordPath && recordPath !== WHOLE_DOCUMENT) {
    return yield* readEnvelope(documents, new Map([[recordPath, { name: FIRST_SHEET }]]), options, context)
  }
  let ofLines = documents.areLines
  if (!ofLines) {
    const outline = new Outline(separator, context.limits)
    try {
      yield* documents.play(outline)
    } catch (thrown) {
      if (thrown !== SETTLED) throw thrown
    }
    ofLines = outline.severalDocuments
    if (!ofLines && outline.root === 'scalar') {
      throw new SheetliftError('no_records', 'The file holds a single value, not an array or an object of records.')
    }
    const plans = ofLines || recordPath ? undefined : chooseRecords(outline)
    if (plans?.size) return yield* readEnvelope(documents, plans, options, context)
  }
  const sheet = new SheetReader({ name: FIRST_SHEET, ofLines }, options, context)
  yield* documents.play(sheet)
  return [sheet.finish()]
}

function* readEnvelope(
  documents: Documents,
  plans: Map<string, SheetPlan>,
  options: RecordOptions,
  context: ReadContext,
): Steps<Draft[]> {
  if (plans.size > context.limits.maxSheets) throw exceeded(context.limits, 'maxSheets')
  const reader = new EnvelopeReader(plans, options, context)
  yield* documents.play(reader)
  if (reader.foundRecords) return reader.finish()
  const problem = `The file has no array or object at the recordPath "${excerpt(options.recordPath ?? '')}".`
  throw new SheetliftError('no_records', `${problem} Join the keys from the top with "${options.separator ?? '.'}".`)
}
