import type { Command } from 'commander'
import { addFlags } from '../flags/flag'
import { DELIVERY_FLAGS, IMPORT_FLAGS } from '../flags/import-flags'
import { addReaderFlags } from '../flags/reader-flags'
import { path } from '../flags/values'
import { FORMAT_WORDS } from '../flags/writer-flags'
import type { ImportCommandOptions } from '../import/import-file'
import { inputOf } from '../input'

const EXAMPLES = `
It exits with 1 when a row is invalid.

Examples:
  sheetlift import people.xlsx --template contacts.json
  sheetlift import people.csv --template contacts.json --map email=Mail --date-order dmy
  sheetlift import people.csv --template contacts.json -o clean.jsonl --errors errors.csv
  sheetlift import people.csv --template contacts.json --hooks hooks.js --webhook https://example.com/imports`

export function addImport(program: Command): void {
  const command = program
    .command('import')
    .summary('check a file against a template')
    .description("Matches a file's columns to the fields of a template, and casts and checks every row.")
    .argument('[file]', 'the file to read; - is standard input')
    .requiredOption('--template <file>', 'a Flatfile Blueprint sheet, as JSON', path)
    .option('--hooks <file>', 'a module that exports hooks, validators, mapping or clean', path)
    .option('--corrections <file>', 'match columns as saved by --save-corrections', path)
    .option('--save-corrections <file>', 'save what --map and --corrections chose, for the next file', path)
    .option('-o, --output <file>', 'write the records, invalid ones too; - is standard output', path)
    .option('--to <format>', `${FORMAT_WORDS} (default: by the extension of -o, else json)`)
    .option('--errors <file>', 'write every error, in the format of the extension, else as CSV', path)
    .addHelpText('after', EXAMPLES)
    .action(async (file: string | undefined, options: ImportCommandOptions) => {
      const input = await inputOf(file, command)
      const { importFile } = await import('../import/import-file')
      await importFile(input, options, command)
    })
  addFlags(command, 'Importing:', IMPORT_FLAGS)
  addFlags(command, 'Delivering:', DELIVERY_FLAGS)
  addReaderFlags(command)
}
