import { setImmediate } from 'node:timers/promises'
import {
  awaitSteps,
  type Detected,
  type Draft,
  type Format,
  type ReaderOptions,
  type Reading,
  type Sheet,
  type Source,
  startReading,
  toSheet,
} from '@sheetlift/core'
import { RowSpool } from './row-spool'

export interface RunControls {
  signal?: AbortSignal
  /** From 0 to 1. It starts again when the file has to be read a second time. */
  onProgress?: (fraction: number) => void
}

export interface SpooledWorkbook {
  sheets: Sheet[]
  detected: Detected
  /** Frees the rows. */
  close(): void
}

const TURN_EVERY_MS = 15

/** Runs a reading to its end while the event loop keeps turning. */
export async function runReading(
  { steps, context }: Reading,
  { signal, onProgress }: RunControls = {},
): Promise<Draft[]> {
  let lastTurn = Date.now()
  async function turn(): Promise<void> {
    onProgress?.(context.progress)
    await setImmediate()
    lastTurn = Date.now()
    signal?.throwIfAborted()
  }
  signal?.throwIfAborted()
  return awaitSteps(steps, () => (Math.abs(Date.now() - lastTurn) < TURN_EVERY_MS ? signal?.throwIfAborted() : turn()))
}

/** Reads a whole file in flat memory. The source is not needed afterwards, and stays the caller's to close. */
export async function readSpooled<Options extends ReaderOptions>(
  source: Source,
  format: Format<Options>,
  options?: Options,
  controls?: RunControls,
): Promise<SpooledWorkbook> {
  const spool = new RowSpool()
  try {
    const reading = startReading(format, source, options, spool)
    const drafts = await runReading(reading, controls)
    return { sheets: drafts.map(toSheet), detected: reading.context.detected, close: () => spool.close() }
  } catch (error) {
    spool.close()
    throw error
  }
}
