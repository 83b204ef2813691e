import { checkImporterOptions } from './check-options'
import { defineElement, ON_CLOSED, TAG } from './element'
import type { DialogResult, ImporterOptions, SheetliftImporterElement } from './options'

export type { CellValue, HookRecord, RecordHook, Session, Template, Validator } from '@sheetlift/importer/browser'
export type * from './options'

declare global {
  interface HTMLElementTagNameMap {
    'sheetlift-importer': SheetliftImporterElement
  }
}

if (typeof customElements !== 'undefined' && !customElements.get(TAG)) defineElement()

/**
 * Opens the importer as a modal dialog, and resolves when the user has closed it. Bad options make it reject.
 *
 * @example
 * const { accepted } = await openImporter({ template, onSubmit: (records) => save(records) })
 */
export function openImporter(options: ImporterOptions): Promise<DialogResult> {
  return new Promise((resolve) => {
    checkImporterOptions(options)
    const element = document.createElement(TAG)
    const onClosed = (result: DialogResult) => {
      element.remove()
      resolve(result)
    }
    document.body.append(Object.assign(element, { [ON_CLOSED]: onClosed, options }))
  })
}
