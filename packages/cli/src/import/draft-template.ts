import { isTidy, mainSheets } from '@sheetlift/core'
import type { ExtractOptions } from '@sheetlift/formats'
import { inferTemplate } from '@sheetlift/importer'
import type { Command } from 'commander'
import { optionsFrom } from '../flags/flag'
import { SHEET_FLAGS } from '../flags/import-flags'
import { READER_FLAGS } from '../flags/reader-flags'
import { openOutput } from '../output/output-file'
import { readWorkbook } from '../read-workbook'
import { Reporter } from '../reporter'
import { printWarning } from '../terminal/output'

export async function draftTemplate(input: string, path: string | undefined, command: Command): Promise<void> {
  const output = await openOutput(path)
  const flags = [...SHEET_FLAGS, ...READER_FLAGS]
  const reporter = new Reporter(input, flags)
  const options = optionsFrom<ExtractOptions>(command, flags)
  if (isTidy(options)) options.totals ??= 'drop'
  const { sheets, close } = await readWorkbook(input, options, reporter)
  try {
    const [main] = mainSheets(sheets)
    if (sheets.length > 1) {
      const which = `"${main.name}", ${main === sheets[0] ? 'the first' : 'one'} of ${sheets.length} sheets`
      printWarning(`${reporter.label}: The template is drafted from ${which}. --sheetname picks another.`)
    }
    await output.write([`${JSON.stringify(inferTemplate(sheets), null, 2)}\n`])
  } finally {
    close()
  }
}
