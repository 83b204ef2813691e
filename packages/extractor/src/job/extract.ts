import { SheetliftError } from '@sheetlift/core'
import type { Extraction, ParsedFile } from '../extraction'
import { detectHeader } from '../platform/detect-header'
import { type Entitlements, entitlementsOf, type Run } from './context'
import { deliver } from './deliver'
import { download } from './download'
import { successMessage, withWarnings } from './outcome'

/** Makes the workbook of a job, and gives the message of its outcome. */
export async function extract(run: Run, extraction: Extraction): Promise<string> {
  const entitlements = await run.progress.during('retrieveFile', entitlementsOf(run))
  const parsed = await downloadAndParse(run, extraction, entitlements)
  try {
    // A warning often tells why nothing was found.
    if (parsed.sheets.length === 0)
      throw new SheetliftError('no_sheets', withWarnings(extraction.noSheets, run.warnings))
    await deliver(run, parsed.sheets, entitlements)
    return successMessage(run.warnings)
  } finally {
    parsed.close()
  }
}

/** The file's bytes are freed before the upload, which may take long. */
async function downloadAndParse(run: Run, extraction: Extraction, entitlements: Entitlements): Promise<ParsedFile> {
  const { platform, file, progress } = run
  const source = await download(platform, file, progress.signal)
  try {
    await progress.enter('parseSheets')
    return await extraction.parse(source, {
      file,
      headerSelectionEnabled: entitlements.headerSelection,
      signal: progress.signal,
      onWarning: (warning) => run.warnings.push(warning),
      getHeaders: (options, data) => detectHeader(platform, options, data),
    })
  } finally {
    source.close()
  }
}
