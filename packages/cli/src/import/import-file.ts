import { resolve } from 'node:path'
import { format } from 'node:util'
import { type Sheet, SheetliftError } from '@sheetlift/core'
import {
  checkSubmitOptions,
  correctionsOf,
  errorSheet,
  type ImportOptions,
  recordSheet,
  runImport,
  type SubmitOptions,
  submitImport,
} from '@sheetlift/importer'
import { type OutputFormat, writeChunks } from '@sheetlift/writers'
import type { Command } from 'commander'
import { BAD_INPUT } from '../exit-codes'
import { flagName, flagsGiven, optionsFrom } from '../flags/flag'
import { DELIVERY_FLAGS, IMPORT_FLAGS, SECRET_VARIABLE } from '../flags/import-flags'
import { READER_FLAGS } from '../flags/reader-flags'
import { rethrowInFlagWords } from '../flags/wording'
import { STDIN } from '../input'
import { openOutput, STDOUT } from '../output/output-file'
import { formatOfBareName, formatOfPath, formatOfTo } from '../output/table-writer'
import { Reporter } from '../reporter'
import { print, printLog, printWarning } from '../terminal/output'
import { counted } from '../terminal/text'
import { reportOf, reworded } from './report'
import { loadHooks, readCorrections, readTemplate } from './user-files'

export interface ImportCommandOptions {
  template: string
  hooks?: string
  corrections?: string
  saveCorrections?: string
  output?: string
  to?: string
  errors?: string
  onInvalid?: SubmitOptions['onInvalid']
}

const HOLD_LISTS: OutputFormat[] = ['json', 'jsonl', 'yaml']

export async function importFile(input: string, given: ImportCommandOptions, command: Command): Promise<void> {
  const template = readTemplate(given.template)
  const corrections = given.corrections === undefined ? undefined : readCorrections(given.corrections)
  refuseOverwriting(input, given)
  const webhook = webhookOf(command)
  const reporter = new Reporter(input, [...IMPORT_FLAGS, ...READER_FLAGS])
  const [records, errors] = await destinationsOf(given, reporter)
  const saved =
    given.saveCorrections === undefined ? undefined : await openOutput(given.saveCorrections, { binary: false })
  const options = { ...(await importOptionsOf(given, command)), corrections, onWarning: reporter.onWarning }
  const state = await runImport(input === STDIN ? process.stdin : input, template, options).catch(reporter.rethrow)

  const { invalid } = state.counts
  if (invalid > 0) process.exitCode = BAD_INPUT
  const invalidRows = (treatment: string) => (invalid === 0 ? '' : `, ${treatment} ${counted(invalid, 'invalid row')}`)
  let report = reportOf(state)
  try {
    const flagWorded = state.errors.map((error) => ({ ...error, message: reworded(error.message) }))
    await errors?.write(errorSheet({ ...state, errors: flagWorded }))
    await saved?.write([`${JSON.stringify(correctionsOf(state, corrections), null, 2)}\n`]).catch(reporter.rethrow)
    if (records) {
      const validOnly = given.onInvalid === 'skip'
      const sheet = recordSheet(state, { validOnly, joinLists: !HOLD_LISTS.includes(records.format) })
      await records.write(sheet)
      report += `Wrote ${counted(sheet.rowCount, 'row')}${invalidRows(validOnly ? 'leaving out' : 'including')}.\n`
    }
    if (webhook) {
      const { sent, batches } = await submitImport(state, webhook).catch((error) =>
        rethrowInFlagWords(error, DELIVERY_FLAGS),
      )
      report += `Sent ${counted(sent, 'row')} in ${counted(batches, 'request')}${invalidRows('leaving out')}.\n`
    }
  } finally {
    // Last, since a reader that stops early, such as `head`, ends the process. It makes way for data on stdout.
    await print(report, [records, errors, saved].some((to) => to && !to.isFile) ? process.stderr : process.stdout)
  }
}

/** The records may replace the file that they came from. Nothing else that the import reads may be replaced. */
function refuseOverwriting(input: string, given: ImportCommandOptions): void {
  const { template, hooks, corrections, saveCorrections, output, errors } = given
  const targets = [
    ['--errors', errors, [input, template, hooks, corrections, saveCorrections]],
    ['--output', output, [template, hooks, corrections, saveCorrections]],
    ['--save-corrections', saveCorrections, [input, template, hooks]],
  ] as const
  for (const [flag, target, sources] of targets) {
    if (!target || target === STDOUT || !sources.some((source) => source && resolve(source) === resolve(target)))
      continue
    throw new SheetliftError('invalid_option', `${flag} would overwrite ${target}, which the import reads.`)
  }
}

async function importOptionsOf({ hooks }: ImportCommandOptions, command: Command): Promise<ImportOptions> {
  const exported = hooks === undefined ? {} : await loadHooks(hooks)
  type FlagOptions = Omit<ImportOptions, 'mapping'> & { mapping?: { field: string; column: string | null }[] }
  const { mapping = [], ...options } = optionsFrom<FlagOptions>(command, [...IMPORT_FLAGS, ...READER_FLAGS])
  const log = (...values: unknown[]) => printLog(format(...values))
  return {
    ...exported,
    ...options,
    mapping: { ...exported.mapping, ...Object.fromEntries(mapping.map(({ field, column }) => [field, column])) },
    logger: { debug: options.debug ? log : undefined, info: log, warn: log, error: log },
  }
}

function webhookOf(command: Command): SubmitOptions | undefined {
  const { secret: variable, ...options } = optionsFrom<Partial<SubmitOptions>>(command, DELIVERY_FLAGS)
  if (options.url === undefined) {
    const idle = flagsGiven(command, DELIVERY_FLAGS)
      .map(flagName)
      .filter((name) => name !== '--on-invalid')
    for (const name of idle) printWarning(`${name} has no effect without --webhook.`)
    return undefined
  }
  const secret = process.env[variable ?? SECRET_VARIABLE] || undefined
  if (variable !== undefined && secret === undefined) {
    // The name is not repeated, in case the secret itself was given.
    throw new SheetliftError('invalid_option', 'The environment variable that --secret-env names is not set.')
  }
  try {
    return checkSubmitOptions({ ...options, url: options.url, secret })
  } catch (error) {
    return rethrowInFlagWords(error, DELIVERY_FLAGS)
  }
}

interface Destination {
  format: OutputFormat
  isFile: boolean
  write(sheet: Sheet): Promise<void>
}

/** Those of the records and of the errors. */
async function destinationsOf(
  { output, to, errors }: ImportCommandOptions,
  { onWarning, rethrow }: Reporter,
): Promise<(Destination | undefined)[]> {
  const bare = formatOfBareName(output)
  const asked = to === undefined ? bare : formatOfTo(to)
  const path = bare || (asked && output === undefined) ? STDOUT : output
  if (path !== undefined && errors !== undefined && resolve(path) === resolve(errors)) {
    throw new SheetliftError('invalid_option', 'The records and the errors cannot go to the same place.')
  }
  const open = async (target: string, format: OutputFormat): Promise<Destination> => {
    const { isFile, write } = await openOutput(target, { binary: format === 'xlsx' })
    return { format, isFile, write: (sheet) => write(writeChunks(format, sheet, { onWarning })).catch(rethrow) }
  }
  return [
    path === undefined ? undefined : await open(path, asked ?? formatOfPath(path, 'json')),
    errors === undefined
      ? undefined
      : await open(
          errors,
          formatOfPath(errors, 'csv', '--to is for the records; give --errors one of these extensions'),
        ),
  ]
}
