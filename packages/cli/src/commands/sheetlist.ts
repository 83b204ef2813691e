import type { Command } from 'commander'
import { addReaderFlags } from '../flags/reader-flags'
import { path } from '../flags/values'
import { inputOf } from '../input'

const EXAMPLES = `
Examples:
  sheetlift sheetlist accounts.xlsx
  cat report.html | sheetlift sheetlist`

export function addSheetlist(program: Command): void {
  const command = program
    .command('sheetlist')
    .summary("list a file's sheets")
    .description("Prints the names of a file's sheets in their order, one a line.")
    .argument('[file]', 'the file to read; - is standard input')
    .option('-o, --output <file>', 'write this file', path)
    .addHelpText('after', EXAMPLES)
    .action(async (file: string | undefined, { output }: { output?: string }) => {
      const input = await inputOf(file, command)
      const { printSheetNames } = await import('../table/print-sheet-names')
      await printSheetNames(input, output, command)
    })
  addReaderFlags(command)
}
