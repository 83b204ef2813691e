import { checkOptions, is, SheetliftError } from '@sheetlift/core'
import { checkFunctions, checksOf, checkTemplate } from '@sheetlift/importer/checking'
import type { ImporterOptions, Rejection } from './options'

const RULES = {
  user: is.either(is.text, is.rule('a number', Number.isFinite)),
  onSubmit: is.function,
  onDone: is.function,
  batchSize: is.integer(1),
  resume: is.boolean,
}

/** A checked copy. */
export function checkImporterOptions(given: ImporterOptions): ImporterOptions {
  const refuse = (message: string) => new SheetliftError('invalid_option', message)
  const own = checkOptions<Pick<ImporterOptions, keyof typeof RULES>>(given, RULES)
  const template = checkTemplate(given?.template)
  const functions = checkFunctions(given)
  for (const field of template.fields) checksOf(field, functions.validators)
  if (!own.onSubmit) throw refuse('The option onSubmit is missing.')
  if (own.resume && own.user === undefined) {
    throw refuse('The option resume needs the option user, which keeps the imports of users apart.')
  }
  return { ...own, ...functions, template }
}

/** An answer that cannot be understood must not pass for an acceptance. */
export function checkRejections(answer: unknown, rowIds: Set<number>): Rejection[] {
  if (answer === undefined || answer === null) return []
  const shape = 'onSubmit must return nothing, or a list of { rowId, field, message }'
  if (!Array.isArray(answer)) throw new TypeError(`${shape}.`)
  return answer.map((rejection: Rejection) => {
    const { rowId, field, message } = rejection ?? {}
    if (!rowIds.has(rowId))
      throw new TypeError(`${shape}. It was given no record with the rowId ${JSON.stringify(rowId)}.`)
    if (!is.text.accepts(message)) throw new TypeError(`${shape}. Row ${rowId} has no message.`)
    return { rowId, field, message }
  })
}
