import { spawnSync } from 'node:child_process'
import { createReadStream, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { remoteListener } from '../lib/remote-listener.js'
import { rowsOfCapture, rowsOfHost } from '../lib/rows.js'

/** The export named by `options.parser`, on bytes. */
export async function* parse({ path, options, timed }) {
  const { [options.parser]: parser } = await import('sheetlift')
  const bytes = readFileSync(path)
  yield* rowsOfCapture(await timed(() => parser(bytes)))
}

/** The same, where an error of sheetlift's own is an outcome as good as any. */
export async function* parseOrRefuse({ path, options, timed, result }) {
  const { [options.parser]: parser, SheetliftError } = await import('sheetlift')
  const bytes = readFileSync(path)
  yield* await timed(() => {
    try {
      parser(bytes)
      result.outcome = 'Read'
    } catch (error) {
      if (!(error instanceof SheetliftError)) throw error
      result.outcome = `Refused: \`${/\bmax[A-Z]\w+/.exec(error.message)?.[0] ?? error.code}\``
    }
    return []
  })
}

/** For a file of one sheet. */
export async function* readSheets({ path, timed }) {
  const sheets = (await import('sheetlift')).readSheets(path)
  const { headers, rows } = await timed(async () => {
    const { value: sheet } = await sheets.next()
    for await (const _ of sheet.rows);
    return sheet
  })
  for await (const row of rows) yield Object.fromEntries(headers.map((header, index) => [header, row[index]]))
  await sheets.return()
}

/** For a file of many sheets. The rows to check come from a second reading, so that none is held. */
export async function* readAllSheets({ path, timed }) {
  const { readSheets } = await import('sheetlift')
  await timed(async () => {
    for await (const { rows } of readSheets(path)) for await (const _ of rows);
  })
  for await (const { headers, rows } of readSheets(path)) {
    for await (const row of rows) yield Object.fromEntries(headers.map((header, index) => [header, row[index]]))
  }
}

/** The plugin that `options.from` exports as `options.plugin`, from the upload to the job's completion. */
export async function* listener({ path, options, timed, result }) {
  const host = await (await import('sheetlift/host')).startHost({ latencyMs: options.latencyMs })
  const remote = await remoteListener(options)
  await host.mount(remote)
  await timed(async () => {
    await host.upload(path)
    await host.settled()
  })
  result.peakBytes = remote.peakBytes
  const [{ status, outcome }] = host.jobs
  if (status !== 'complete') throw new Error(`The job is ${status}: ${outcome?.message}`)
  yield* rowsOfHost(host)
  await host.close()
}

/** The whole command, start-up included, for a file of one sheet. */
export async function* runOut({ path, folder, timed, result }) {
  const out = mkdtempSync(join(folder, 'out-'))
  const bin = fileURLToPath(new URL('../../../bin/sheetlift.js', import.meta.url))
  const args = ['--import', new URL('../lib/peak-on-exit.js', import.meta.url).href, bin, 'run', path, '--out', out]
  const { status, stderr, output } = await timed(() =>
    spawnSync(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe', 'pipe'], timeout: 240_000 }),
  )
  if (status !== 0) throw new Error(`The command failed: ${stderr}`)
  result.peakBytes = Number(output[3])
  const input = createReadStream(join(out, readdirSync(out)[0]))
  for await (const line of createInterface({ input })) yield JSON.parse(line)
  rmSync(out, { recursive: true })
}
