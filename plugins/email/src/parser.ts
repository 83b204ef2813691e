import {
  awaitSteps,
  type Format,
  memoryStore,
  type ParserInput,
  startReading,
  toCapture,
  toSource,
  type WorkbookCapture,
} from '@sheetlift/core'
import { type AnyFormatOptions, anyFormat, FORMATS } from '@sheetlift/formats/browser'

export { type SheetCapture, SheetliftError, type Warning, type WorkbookCapture } from '@sheetlift/core'

/** Each attachment's reader takes the options that are its own. */
export type EmailParserOptions = Omit<AnyFormatOptions, 'format'>

export const emailFormat: Format<EmailParserOptions> = {
  ...anyFormat,
  name: 'email',
  noSheets: FORMATS.email.reader.noSheets,
  read: (source, options, context) => anyFormat.read(source, { ...options, format: 'email' }, context),
}

/**
 * Reads the tables in an e-mail's body, and the sheets of its attachments. It gives a promise.
 *
 * @example
 * const { Table_1, orders } = await emailParser(await readFile('message.eml'))
 */
export async function emailParser(input: ParserInput, options?: EmailParserOptions): Promise<WorkbookCapture> {
  return toCapture(await awaitSteps(startReading(emailFormat, toSource(input), options, memoryStore).steps))
}
