import type { Format, ReaderOptions, Warning } from '@sheetlift/core'
import { readSpooled, type Sheet } from '@sheetlift/spool'
import type { Extraction, OutgoingSheet } from './extraction'
import { type FilePattern, filesTaken } from './match'
import { type DeliveryOptions, deliveryRules, settingsFrom } from './options'
import { type ExtractorPlugin, operationFor, toPlugin } from './plugin'
import { recordText } from './upload/record-text'
import { fieldsFor } from './workbook/keys'

export interface ExtractorSpec<Options extends ReaderOptions> {
  /** Names the job: its operation is `extract-plugin-<type>`. */
  type: string
  match: FilePattern | FilePattern[]
  format: Format<Options>
  /** Gets the error of a job that fails, whose outcome holds only its text. */
  onFailure?(error: unknown): void
}

/**
 * Makes a listener plugin of a format. The file is never held in memory as a whole.
 *
 * @example
 * listener.use(createExtractor({ type: 'xml', match: 'xml', format: xmlFormat }, { chunkSize: 5000 }))
 */
export function createExtractor<Options extends ReaderOptions>(
  spec: ExtractorSpec<Options>,
  options?: Options & DeliveryOptions,
): ExtractorPlugin {
  return toPlugin(extractionOf(spec, options))
}

export function extractionOf<Options extends ReaderOptions>(
  { type, match, format, onFailure }: ExtractorSpec<Options>,
  options?: Options & DeliveryOptions,
): Extraction {
  const settings = settingsFrom(options)
  const readerOptions = format.checkOptions(options ?? {})
  const withDelivery = { ...format, rules: format.rules && { ...format.rules, ...deliveryRules } }
  return {
    operation: operationFor(type),
    settings,
    onFailure,
    noSheets: format.noSheets,
    ...filesTaken(match, settings.extensions),
    async parse(source, { file, headerSelectionEnabled, signal, onWarning }) {
      const forFile = {
        ...readerOptions,
        fileName: file.name,
        headerSelectionEnabled,
        onWarning(warning: Warning) {
          onWarning(warning)
          readerOptions.onWarning?.(warning)
        },
      }
      const result = await readSpooled(source, withDelivery, forFile, { signal })
      return { sheets: result.sheets.map(toOutgoing), close: () => result.close() }
    },
  }
}

function toOutgoing(sheet: Sheet): OutgoingSheet {
  const fields = fieldsFor(sheet.headers)
  return {
    name: sheet.name,
    fields,
    rowCount: sheet.rowCount,
    metadata: sheet.metadata,
    *records() {
      const openings = fields.map(({ key }) => `${JSON.stringify(key)}:{"value":`)
      for (const row of sheet.rows()) yield recordText(openings, row)
    },
  }
}
