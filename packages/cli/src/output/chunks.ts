import { setImmediate } from 'node:timers/promises'

export type Chunk = string | Uint8Array

/** Lets the event loop turn between chunks, so that a signal is heard during a long write. */
export async function pour(chunks: Iterable<Chunk>, write: (chunk: Chunk) => unknown): Promise<void> {
  for (const chunk of chunks) {
    await write(chunk)
    await setImmediate()
  }
}
