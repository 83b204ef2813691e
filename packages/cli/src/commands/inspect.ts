import type { Command } from 'commander'
import { addFlags, optionName } from '../flags/flag'
import { PICKING_FLAGS } from '../flags/picking-flags'
import { addReaderFlags } from '../flags/reader-flags'
import { inputOf } from '../input'

const SHEET_FLAGS = PICKING_FLAGS.filter((flag) => optionName(flag) === 'sheet')

const EXAMPLES = `
Examples:
  sheetlift inspect statement.csv
  sheetlift inspect accounts.xlsx -s March
  sheetlift inspect orders.xml --json`

export function addInspect(program: Command): void {
  const command = program
    .command('inspect')
    .summary('show how a file is read, and why')
    .description("Shows a file's sheets, each choice that was made, and the flags that read it otherwise.")
    .argument('[file]', 'the file to read; - is standard input')
    .option('--json', "print the library's result as JSON")
    .addHelpText('after', EXAMPLES)
    .action(async (file: string | undefined, { json = false }: { json?: boolean }) => {
      const input = await inputOf(file, command)
      const { printInspection } = await import('../inspect/print-inspection')
      await printInspection(input, command, SHEET_FLAGS, json)
    })
  addFlags(command, 'Picking:', SHEET_FLAGS)
  addReaderFlags(command)
}
