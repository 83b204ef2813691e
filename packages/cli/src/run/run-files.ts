import { parse } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { describeWarning, messageOf, SheetliftError } from '@sheetlift/core'
import { type Host, type HostFile, type HostJob, type HostSheet, type HostWorkbook, startHost } from '@sheetlift/host'
import { BAD_INPUT } from '../exit-codes'
import { STDIN } from '../input'
import { OutFolder } from '../output/out-folder'
import { print, printError, printWarning, reasonOf } from '../terminal/output'
import { showProgress } from '../terminal/progress'
import { printable } from '../terminal/text'
import { builtInListener, describeThrown, loadListener, sendConsoleToStderr } from './listener'
import { jsonLines, preview, sizeOf, warnOfInvalidRows } from './sheet-view'

const NOT_PICKED_UP = 'No listener picked up the file. Mount a plugin that matches its name.'

export interface RunOptions {
  listener?: string
  out?: string
  rows: number
}

/** Files go one at a time, so that memory and the order of the output do not depend on their number. */
export async function runFiles(inputs: string[], { listener, out, rows }: RunOptions): Promise<void> {
  // Little stays alive here, so full collections are cheap. Left alone, V8 lets garbage reach three times that.
  setFlagsFromString('--heap-growing-percent=25')
  let current = ''
  const thrown = new Set<string>()
  const host: Host = await startHost({
    onRequest: ({ route }) => {
      const job = route === 'jobs.ack' ? host.jobs.at(-1) : undefined
      if (job?.status === 'executing') showProgress(current, job.progress ?? 0)
    },
  })
  try {
    sendConsoleToStderr((error) => {
      const message = describeThrown(error)
      // A hook that throws does so for every page of records.
      if (!thrown.has(message)) printError(new Error(`${current}: ${message}`, { cause: error }))
      thrown.add(message)
      process.exitCode = BAD_INPUT
    })
    await host.mount(
      listener
        ? await loadListener(listener)
        : await builtInListener((warning) => printWarning(`${current}: ${describeWarning(warning)}`)),
    )
    const folder = out === undefined ? undefined : await OutFolder.create(out)
    const written: string[] = []
    for (const input of inputs) {
      current = input === STDIN ? 'stdin' : input
      thrown.clear()
      try {
        const { file, jobs, workbooks } = await runFile(host, input)
        if (jobs.length === 0 && workbooks.length === 0 && thrown.size === 0) throw new Error(NOT_PICKED_UP)
        const sheets = workbooks.flatMap((workbook) => workbook.sheets)
        if (listener) for (const message of jobs.flatMap(notesOf)) printWarning(`${current}: ${message}`)
        if (folder) written.push(...(await writeSheets(host, sheets, file, folder)))
        else for (const sheet of sheets) await print(preview(host, sheet, file.name, rows))
        for (const sheet of sheets) warnOfInvalidRows(host, sheet, current)
      } catch (cause) {
        printError(new Error(`${current}: ${messageOf(cause)}`, { cause }))
        process.exitCode = BAD_INPUT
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
): Promise<{ file: HostFile; jobs: HostJob[]; workbooks: HostWorkbook[] }> {
  const earlier = new Set([...host.jobs, ...host.workbooks])
  const file = await host.upload(input === STDIN ? { name: 'stdin', content: process.stdin } : input).catch((error) => {
    throw new SheetliftError('io_error', `Cannot read the file: ${reasonOf(error.cause)}`, { cause: error.cause })
  })
  await host.settled()
  const jobs = host.jobs.filter((job) => !earlier.has(job))
  const workbooks = host.workbooks.filter((workbook) => !earlier.has(workbook))
  const problem = problemOf(file, jobs)
  if (problem) throw new SheetliftError('delivery_failed', problem)
  return { file, jobs, workbooks }
}

function problemOf(file: HostFile, jobs: HostJob[]): string | undefined {
  const failed = jobs.find(({ status }) => status === 'failed')
  if (failed) return failed.outcome?.message ?? failed.info ?? `The job ${failed.operation} failed.`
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

async function writeSheets(host: Host, sheets: HostSheet[], file: HostFile, folder: OutFolder): Promise<string[]> {
  showProgress(`${file.name} (writing)`, 100)
  const { name } = parse(file.name)
  const paths = await folder.write(
    sheets.map((sheet) => ({ nameParts: [name, sheet.name], extension: 'jsonl', content: jsonLines(host, sheet) })),
  )
  return paths.map((path, index) => `${printable(path)}: ${sizeOf(host, sheets[index])}\n`)
}
