import { setMaxListeners } from 'node:events'
import type { OutgoingSheet } from '../extraction'
import type { Platform } from '../platform/client'
import { BatchPacker } from './batches'
import { type Pace, SheetWriter } from './sheet-writer'

export interface Upload {
  sheets: (OutgoingSheet & { id: string })[]
  parallel: number
  pace: Pace
  signal: AbortSignal
  onProgress(fraction: number): void
}

type Task = () => Promise<void>

/** Fills the sheets of a new workbook and checks those that had a doubtful write. */
export async function upload(platform: Platform, { sheets, parallel, pace, signal, onProgress }: Upload) {
  const stop = new AbortController()
  const stopped = AbortSignal.any([signal, stop.signal])
  setMaxListeners(0, stopped)
  const writers = sheets.map((sheet) => new SheetWriter(platform, sheet, pace, stopped))
  const totalRows = sheets.reduce((sum, sheet) => sum + sheet.rowCount, 0)
  let sentRows = 0

  async function* writes(): AsyncGenerator<Task> {
    const packer = new BatchPacker()
    for (const [index, writer] of writers.entries()) {
      for await (const batch of packer.pack(sheets[index].records(), writer)) {
        yield async () => {
          await writer.write(batch)
          sentRows += batch.ends.length
          onProgress(sentRows / totalRows)
        }
      }
    }
  }
  await runTasks(writes(), parallel, stop)

  await runTasks(
    writers.map((writer) => () => writer.verify()),
    parallel,
    stop,
  )
}

/** Runs `limit` tasks at once and prepares only one more, so a slow platform slows the reading of rows. */
async function runTasks(tasks: AsyncIterable<Task> | Task[], limit: number, stop: AbortController): Promise<void> {
  const running = new Set<Promise<unknown>>()
  try {
    for await (const task of tasks) {
      if (running.size >= limit) await Promise.race(running)
      if (stop.signal.aborted) break
      const done: Promise<unknown> = task()
        .catch((error) => stop.abort(error))
        .then(() => running.delete(done))
      running.add(done)
    }
  } catch (error) {
    stop.abort(error)
  }
  await Promise.all(running)
  stop.signal.throwIfAborted()
}
