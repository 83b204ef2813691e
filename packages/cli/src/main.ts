import { Command, CommanderError } from 'commander'
import { addConversions } from './commands/conversions'
import { addImport } from './commands/import'
import { addInspect } from './commands/inspect'
import { addMcp } from './commands/mcp'
import { addRun } from './commands/run'
import { addServe } from './commands/serve'
import { addSheetlist } from './commands/sheetlist'
import { addTable } from './commands/table'
import { addTemplate } from './commands/template'
import { BAD_INPUT, BAD_USAGE, exitCodeOf } from './exit-codes'
import { flushOutput, guardOutput, printError } from './terminal/output'
import { printableLines } from './terminal/text'

/** Each adds one command, and imports what the command needs only inside its action. */
const COMMANDS = [addRun, addTable, addSheetlist, addInspect, addImport, addTemplate, addConversions, addServe, addMcp]

const EXAMPLES = `
With no command, sheetlift runs "run". For a command's options: sheetlift COMMAND --help

Examples:
  sheetlift report.html                     Show the tables of a page
  sheetlift table feed.xml --to csv         Print a file as CSV
  sheetlift table report.html -o all.xlsx   Make a workbook of its tables
  sheetlift md-to-html notes.md             Convert a document
  sheetlift feed.xml --out sheets           Write every row as JSON Lines
  sheetlift report.html --listener app.js   Run your own listener`

/** Runs the command line, and ends the process. */
export async function main(args: string[], version: string): Promise<never> {
  guardOutput()
  process.on('uncaughtException', (error) => {
    printError(error)
    process.exit(BAD_INPUT)
  })
  // Node would end with code 0, and with nothing done.
  process.once('beforeExit', () => {
    printError(new Error('Stopped before the end: a hook or a listener waits for a promise that never settles.'))
    process.exitCode = BAD_INPUT
  })
  try {
    await createProgram(version).parseAsync(args, { from: 'user' })
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE
    else {
      printError(error)
      process.exitCode = exitCodeOf(error)
    }
  }
  // A listener's timers, or the SDK's, would keep the process alive.
  await flushOutput()
  process.exit()
}

function createProgram(version: string): Command {
  const program = new Command('sheetlift')
    .description('Turns the tables in a file into sheets.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(printableLines(text.replace(/^error:/, 'sheetlift:'))) })
    .showHelpAfterError('Run "sheetlift --help" for usage.')
    .addHelpText('after', EXAMPLES)
  for (const add of COMMANDS) add(program)
  return program
}
