import { createReadStream } from 'node:fs'
import { parse } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { partsOf, type Sheet, SheetliftError } from '@sheetlift/core'
import { type AnyFormatOptions, anyFormat, checkReadOptions, type PickOptions, pickSheets } from '@sheetlift/formats'
import { type Host, type HostFile, type HostJob, type HostWorkbook, startHost } from '@sheetlift/host'
import type { Command } from 'commander'
import { BAD_INPUT, exitCodeOf } from '../exit-codes'
import { optionsFrom } from '../flags/flag'
import { PICKING_FLAGS } from '../flags/picking-flags'
import { READER_FLAGS } from '../flags/reader-flags'
import { WRITER_FLAGS } from '../flags/writer-flags'
import { cannotRead, STDIN } from '../input'
import { OutFolder } from '../output/out-folder'
import { formatOfTo, tableWriter } from '../output/table-writer'
import { Reporter } from '../reporter'
import { print, printError, printWarning } from '../terminal/output'
import { showProgress, withProgress } from '../terminal/progress'
import { printable } from '../terminal/text'
import { sheetOf } from './host-sheet'
import { builtInListener, describeThrown, loadListener, sendConsoleToStderr } from './listener'
import { preview, sizeOf, warnOfInvalidRows } from './sheet-view'

const NOT_PICKED_UP = 'No listener picked up the file. Mount a plugin that matches its name.'

export interface RunOptions {
  listener?: string
  out?: string
  to?: string
  rows: number
}

/** Files go one at a time, so that memory and the order of the output do not depend on their number. */
export async function runFiles(inputs: string[], options: RunOptions, command: Command): Promise<void> {
  const { listener, out, rows } = options
  // Little stays alive here, so full collections are cheap. Left alone, V8 lets garbage reach three times that.
  setFlagsFromString('--heap-growing-percent=25')
  // A listener of the user's own takes options, not flags.
  const reporterFor = (input: string) => new Reporter(input, listener ? [] : READER_FLAGS)
  let current = reporterFor(inputs[0])
  const reading = optionsFrom<AnyFormatOptions>(command, READER_FLAGS)
  const picking = optionsFrom<PickOptions>(command, PICKING_FLAGS)
  try {
    checkReadOptions({ ...reading, ...picking })
  } catch (error) {
    new Reporter(inputs[0], READER_FLAGS).rethrow(error)
  }
  const writeSheets = out === undefined ? undefined : await sheetWriter(out, options.to, command)
  const thrown = new Set<string>()
  /** Why the built-in listener failed on the current file. */
  let failure: unknown
  const host: Host = await startHost({
    entitlements: reading.headerSelectionEnabled ? ['headerSelection'] : [],
    onRequest: ({ route }) => {
      const job = route === 'jobs.ack' ? host.jobs.at(-1) : undefined
      if (job?.status === 'executing') showProgress(current.label, job.progress ?? 0)
    },
  })
  try {
    sendConsoleToStderr((error) => {
      const message = describeThrown(error)
      // A hook that throws does so for every page of records.
      if (!thrown.has(message)) printError(new Error(`${current.label}: ${message}`, { cause: error }))
      thrown.add(message)
      process.exitCode = BAD_INPUT
    })
    await host.mount(
      listener
        ? await loadListener(listener)
        : await builtInListener({ ...reading, onWarning: (warning) => current.onWarning(warning) }, (error) => {
            // Its warnings are printed already, and this error's message would list them again.
            const isEmpty = error instanceof SheetliftError && error.code === 'no_sheets'
            failure = isEmpty ? anyFormat.noSheets : error
          }),
    )
    const written: string[] = []
    for (const input of inputs) {
      current = reporterFor(input)
      thrown.clear()
      failure = undefined
      try {
        const { file, jobs, workbooks } = await runFile(host, input, reading.fileName)
        const problem = problemOf(file, jobs)
        if (problem) throw new SheetliftError('delivery_failed', failure ? partsOf(failure) : problem)
        if (jobs.length === 0 && workbooks.length === 0 && thrown.size === 0) throw new Error(NOT_PICKED_UP)
        if (listener) for (const message of jobs.flatMap(notesOf)) printWarning(`${current.label}: ${message}`)
        const made = workbooks.flatMap((workbook) => workbook.sheets)
        const all = made.map((sheet) => sheetOf(host, sheet, Boolean(listener && writeSheets)))
        const sheets = pickSheets(all, { ...picking, onWarning: current.onWarning })
        if (writeSheets) written.push(...(await writeSheets(sheets, input, file.name)))
        else for (const sheet of sheets) await print(preview(sheet, file.name, rows))
        for (const sheet of made) warnOfInvalidRows(host, sheet, current.label)
      } catch (cause) {
        printError(current.explain(cause))
        process.exitCode = exitCodeOf(cause)
      }
    }
    // Only now, since a closed stdout ends the process and must not cost a file.
    await print(written.join(''))
  } finally {
    await host.close()
  }
}

async function runFile(
  host: Host,
  input: string,
  name?: string,
): Promise<{ file: HostFile; jobs: HostJob[]; workbooks: HostWorkbook[] }> {
  const earlier = new Set([...host.jobs, ...host.workbooks])
  const upload =
    input === STDIN
      ? { name: name ?? 'stdin', content: process.stdin }
      : name
        ? { name, content: bytesOf(input) }
        : input
  const file = await host.upload(upload).catch((error) => {
    throw cannotRead(error.cause ?? error)
  })
  await host.settled()
  const jobs = host.jobs.filter((job) => !earlier.has(job))
  const workbooks = host.workbooks.filter((workbook) => !earlier.has(workbook))
  return { file, jobs, workbooks }
}

/** Opens the file only when it is read, so that its errors have a listener. */
async function* bytesOf(path: string): AsyncIterable<Uint8Array> {
  yield* createReadStream(path)
}

function problemOf(file: HostFile, jobs: HostJob[]): string | undefined {
  const failed = jobs.find(({ status }) => status === 'failed')
  if (failed)
    return failed.outcome?.message?.replaceAll('\n', ' ') ?? failed.info ?? `The job ${failed.operation} failed.`
  const open = jobs.find(({ status }) => status !== 'complete')
  if (open) return `The listener left the job ${open.operation} unfinished (${open.status}).`
  if (file.status === 'failed') return 'The listener marked the file as failed.'
}

/** A job's outcome lists its warnings under a heading. A bare translation key says only that it went well. */
function notesOf({ outcome }: HostJob): string[] {
  const lines = (outcome?.message ?? '').split('\n')
  return lines.length > 1 && lines[0].endsWith(':')
    ? lines.slice(1)
    : lines.filter((line) => !/^(\w+(\.\w+)+)?$/.test(line))
}

/** Makes the function that writes one file's sheets into the folder, and gives a line about each. */
async function sheetWriter(out: string, to: string | undefined, command: Command) {
  const format = formatOfTo(to ?? 'jsonl')
  const write = tableWriter(format, command)
  const folder = await OutFolder.create(out)
  return async (sheets: Sheet[], input: string, fileName: string): Promise<string[]> => {
    const { onWarning } = new Reporter(input, WRITER_FLAGS)
    const paths = await folder.write(
      withProgress(`${fileName} (writing)`, sheets).map((sheet) => ({
        nameParts: [parse(fileName).name, sheet.name],
        extension: format,
        content: write([sheet], onWarning),
      })),
    )
    return paths.map((path, index) => `${printable(path)}: ${sizeOf(sheets[index])}\n`)
  }
}
