import { type Command, InvalidArgumentError } from 'commander'
import { inputsOf } from '../input'
import type { RunOptions } from '../run/run-files'

const EXAMPLES = `
Examples:
  sheetlift run report.html feed.xml
  sheetlift run report.html --out sheets
  sheetlift run report.html --listener app.js
  cat report.html | sheetlift run -`

export function addRun(program: Command): void {
  program
    .command('run', { isDefault: true })
    .summary('run files through a listener and show their sheets')
    .description(
      'Uploads each file to a local host, runs a Flatfile listener on it, and shows the sheets that it made.',
    )
    .argument('[files...]', 'the files to read; - is standard input')
    .option(
      '--listener <file>',
      'a module whose default export is handed the listener, instead of the built-in plugins',
      path,
    )
    .option('--out <dir>', 'write every row there as JSON Lines, one file for each sheet', path)
    .option('--rows <count>', 'how many rows of each sheet to show', count, 10)
    .addHelpText('after', EXAMPLES)
    .action(async (files: string[], options: RunOptions, command: Command) => {
      const inputs = await inputsOf(files, command)
      const { runFiles } = await import('../run/run-files')
      await runFiles(inputs, options)
    })
}

function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number of 0 or more.')
  return Number(text)
}

function path(text: string): string {
  if (text === '') throw new InvalidArgumentError('It must be a path.')
  return text
}
