import type { Command } from 'commander'
import { addFlags } from '../flags/flag'
import { SHEET_FLAGS } from '../flags/import-flags'
import { addReaderFlags } from '../flags/reader-flags'
import { path } from '../flags/values'
import { inputOf } from '../input'

const EXAMPLES = `
Examples:
  sheetlift template people.csv -o contacts.json
  sheetlift template report.html -s Table_2`

export function addTemplate(program: Command): void {
  const command = program
    .command('template')
    .summary('draft a template from a file')
    .description('Drafts a template for "sheetlift import", with a field for each column of a sheet.')
    .argument('[file]', 'the file to read; - is standard input')
    .option('-o, --output <file>', 'write this file', path)
    .addHelpText('after', EXAMPLES)
    .action(async (file: string | undefined, { output }: { output?: string }) => {
      const input = await inputOf(file, command)
      const { draftTemplate } = await import('../import/draft-template')
      await draftTemplate(input, output, command)
    })
  addFlags(command, 'Picking:', SHEET_FLAGS)
  addReaderFlags(command)
}
