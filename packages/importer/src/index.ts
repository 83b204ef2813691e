import { type Input, openInput } from '@sheetlift/formats'
import { runReading } from '@sheetlift/spool'
import { withOpened } from './entry'
import type { ImportOptions } from './options'
import { type ImportPreview, previewFrom } from './preview'
import type { ReadSheets } from './reading/given-sheets'
import type { OpenFile } from './reading/read-sheet'
import { importFrom } from './run-import'
import type { ImportState } from './state'
import type { Template } from './template/types'

export * from './common'
export { partsOfCellMessage } from './values/miscast'

/** A path, bytes or a stream, as for `extract`, or what a reader has already made. */
export type ImportInput = Input | ReadSheets

const opener =
  (input: ImportInput) =>
  async ({ signal }: ImportOptions): Promise<OpenFile> => {
    const { source, fileName } = await openInput(input as Input, signal)
    return { source, fileName, run: (reading) => runReading(reading, { signal }), close: () => source.close() }
  }

/**
 * Checks a file of any known format against a template. Bad rows are marked, never dropped.
 *
 * @example
 * const { isValid, records, errors } = await runImport('people.csv', template, { dateOrder: 'dmy' })
 */
export function runImport(input: ImportInput, template: Template, options?: ImportOptions): Promise<ImportState> {
  return withOpened([input, template, options], opener(input), importFrom)
}

/** The first rows, the header and the matches, for a person to correct through `header` and `mapping`. */
export function previewImport(input: ImportInput, template: Template, options?: ImportOptions): Promise<ImportPreview> {
  return withOpened([input, template, options], opener(input), previewFrom)
}
