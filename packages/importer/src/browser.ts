import { awaitSteps, type ParserInput, toSource } from '@sheetlift/core'
import { withOpened } from './entry'
import type { ImportOptions } from './options'
import { type ImportPreview, previewFrom } from './preview'
import type { ReadSheets } from './reading/given-sheets'
import type { OpenFile } from './reading/read-sheet'
import { importFrom } from './run-import'
import type { ImportState } from './state'
import type { Template } from './template/types'

export * from './common'
export { plainRecord } from './result-sheets'
export { isAboutValues } from './values/notes'

/** Bytes, the text itself, a `Blob` or `File`, or what a reader has already made. */
export type ImportInput = ParserInput | Blob | ReadSheets

const opener = (input: ImportInput) => async (): Promise<OpenFile> => ({
  source: toSource(input instanceof Blob ? new Uint8Array(await input.arrayBuffer()) : (input as ParserInput)),
  fileName: input instanceof File ? input.name : undefined,
  run: ({ steps }) => awaitSteps(steps),
})

/** Checks a file against a template, with no Node API. */
export function runImport(input: ImportInput, template: Template, options?: ImportOptions): Promise<ImportState> {
  return withOpened([input, template, options], opener(input), importFrom)
}

/** The first rows, the header and the matches, for a person to correct through `header` and `mapping`. */
export function previewImport(input: ImportInput, template: Template, options?: ImportOptions): Promise<ImportPreview> {
  return withOpened([input, template, options], opener(input), previewFrom)
}
