import { type Sheet, SheetliftError } from '@sheetlift/core'
import type { ExtractOptions } from '@sheetlift/formats'
import type { OutputFormat } from '@sheetlift/writers'
import type { Command } from 'commander'
import { optionsFrom } from '../flags/flag'
import { PICKING_FLAGS } from '../flags/picking-flags'
import { READER_FLAGS } from '../flags/reader-flags'
import { WRITER_FLAGS } from '../flags/writer-flags'
import { openOutput } from '../output/output-file'
import { formatOfBareName, formatOfPath, formatOfTo, tableWriter } from '../output/table-writer'
import { readWorkbook } from '../read-workbook'
import { Reporter } from '../reporter'
import { printWarning } from '../terminal/output'
import { withProgress } from '../terminal/progress'

export interface TableOptions {
  to?: string
  output?: string
}

export async function printTable(input: string, given: TableOptions, command: Command): Promise<void> {
  const { format, path } = destinationOf(given)
  const write = tableWriter(format, command)
  const output = await openOutput(path, { binary: format === 'xlsx' })
  const options = optionsFrom<ExtractOptions>(command, [...PICKING_FLAGS, ...READER_FLAGS])
  const reading = new Reporter(input, [...PICKING_FLAGS, ...READER_FLAGS])
  const workbook = await readWorkbook(input, options, reading)
  const writing = new Reporter(input, [...PICKING_FLAGS, ...WRITER_FLAGS])
  try {
    const { sheets, detected } = workbook
    if (options.delimiter !== undefined && detected.format !== 'delimited') {
      printWarning(
        `--delimiter is for reading, and ${reading.label} is ${detected.format}. To write CSV with it, use --out-delimiter.`,
      )
    }
    const shown: Sheet[] = output.isFile ? withProgress(`${path} (writing)`, sheets) : sheets
    await output.write(write(shown, writing.onWarning))
  } catch (error) {
    writing.rethrow(error)
  } finally {
    workbook.close()
  }
}

function destinationOf({ to, output }: TableOptions): { format: OutputFormat; path?: string } {
  const asked = to === undefined ? undefined : formatOfTo(to)
  const bare = formatOfBareName(output)
  if (!bare) return { format: asked ?? formatOfPath(output ?? '', 'md'), path: output }
  if (!asked || asked === bare) return { format: bare }
  throw new SheetliftError(
    'invalid_option',
    `-o ${output} and --to ${to} name two formats. For a file, write -o ./${output}.`,
  )
}
