import type { Command } from 'commander'
import { addFlags } from '../flags/flag'
import { PICKING_FLAGS } from '../flags/picking-flags'
import { addReaderFlags } from '../flags/reader-flags'
import { path } from '../flags/values'
import { FORMAT_WORDS, WRITER_FLAGS } from '../flags/writer-flags'
import { inputOf } from '../input'
import type { TableOptions } from '../table/print-table'

const EXAMPLES = `
Examples:
  sheetlift table report.html
  sheetlift table report.html -s Table_2 --to csv
  sheetlift table orders.xml -c product -c price -f 'shipping/city=^L'
  sheetlift table statement.csv -o statement.xlsx
  cat feed.xml | sheetlift table --to jsonl | head`

export function addTable(program: Command): void {
  const command = program
    .command('table')
    .summary("print a file's tables in any format")
    .description('Reads a file of any known format and size, and writes its sheets as Markdown or another format.')
    .argument('[file]', 'the file to read; - is standard input')
    .option('--to <format>', `${FORMAT_WORDS} (default: by the extension of -o, else md)`)
    .option('-o, --output <file>', "write this file; a format's bare name means --to", path)
    .addHelpText('after', EXAMPLES)
    .action(async (file: string | undefined, options: TableOptions) => {
      const input = await inputOf(file, command)
      const { printTable } = await import('../table/print-table')
      await printTable(input, options, command)
    })
  addFlags(command, 'Picking:', PICKING_FLAGS)
  addFlags(command, 'Writing:', WRITER_FLAGS)
  addReaderFlags(command)
}
