import { checkOptions, is, SheetliftError } from '@sheetlift/core'
import { checkFunctions, checksOf, checkTemplate } from '@sheetlift/importer/checking'
import type { ImporterOptions, Rejection } from './options'

/** What reaches the worker and the browser's storage unchanged. */
function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return !['function', 'symbol', 'bigint'].includes(typeof value)
  return (Array.isArray(value) || isObject(value)) && Object.values(value).every(isPlainData)
}

const isObject = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Object]'

const RULES = {
  // Only the worker has the readers, so it checks the names and values.
  reading: is.rule('an object of plain data, with no function', (value) => isObject(value) && isPlainData(value)),
  user: is.either(is.text, is.rule('a number', Number.isFinite)),
  onSubmit: is.function,
  onDone: is.function,
  batchSize: is.integer(1),
  resume: is.boolean,
}

/** JSON has no Infinity, which lifts a limit. */
const withoutInfinity = (_key: string, value: unknown) =>
  value === Number.POSITIVE_INFINITY ? Number.MAX_SAFE_INTEGER : value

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
  // A framework's reactive proxy cannot be sent to a worker.
  const reading = own.reading && JSON.parse(JSON.stringify(own.reading, withoutInfinity))
  return { ...own, ...functions, template, reading }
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
