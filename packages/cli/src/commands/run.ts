import type { Command } from 'commander'
import { addFlags, flagName, flagsGiven } from '../flags/flag'
import { PICKING_FLAGS } from '../flags/picking-flags'
import { addReaderFlags, READER_FLAGS } from '../flags/reader-flags'
import { count, path } from '../flags/values'
import { FORMAT_WORDS, WRITER_FLAGS } from '../flags/writer-flags'
import { inputsOf } from '../input'
import type { RunOptions } from '../run/run-files'

const EXAMPLES = `
Examples:
  sheetlift run report.html feed.xml
  sheetlift run report.html --out sheets --to csv
  sheetlift run feed.xml --record-path item
  sheetlift run report.html --listener app.js
  cat report.html | sheetlift run -`

/** These shape the upload and the space, which any listener sees. */
const FOR_ANY_LISTENER = ['--file-name', '--header-selection']

export function addRun(program: Command): void {
  const command = program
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
    .option('--out <dir>', 'write every row there, one file for each sheet', path)
    .option('--to <format>', `the format for --out: ${FORMAT_WORDS} (default: jsonl)`)
    .option('--rows <count>', 'how many rows of each sheet to show', count, 10)
    .addHelpText('after', EXAMPLES)
    .action(async (files: string[], options: RunOptions) => {
      refuseIdleFlags(options, command)
      const inputs = await inputsOf(files, command)
      const { runFiles } = await import('../run/run-files')
      await runFiles(inputs, options, command)
    })
  addFlags(command, 'Picking:', PICKING_FLAGS)
  addFlags(command, 'Writing, with --out:', WRITER_FLAGS)
  addReaderFlags(command)
}

function refuseIdleFlags({ listener, out, to }: RunOptions, command: Command): void {
  const forWriting = to === undefined ? flagsGiven(command, WRITER_FLAGS).map(flagName)[0] : '--to'
  if (forWriting && out === undefined) {
    command.error(`error: ${forWriting} needs --out. To print a file in another format, use "sheetlift table".`)
  }
  const forReading = flagsGiven(command, READER_FLAGS)
    .map(flagName)
    .find((name) => !FOR_ANY_LISTENER.includes(name))
  if (forReading && listener !== undefined) {
    command.error(`error: ${forReading} is for the built-in readers. With --listener, set the option in your module.`)
  }
}
