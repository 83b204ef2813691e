import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import { asBytes, bytesSource, SheetliftError } from '@sheetlift/core'
import { type ClosableSource, openFile, spoolStream, unreadable } from '@sheetlift/spool'

/** A path or a `file:` URL, bytes, a `Blob`, or a Node or web stream. A string is always a path. */
export type Input = string | URL | Uint8Array | ArrayBuffer | Blob | AsyncIterable<Uint8Array | string>

export interface OpenInput {
  source: ClosableSource
  fileName?: string
}

export async function openInput(input: Input, signal?: AbortSignal): Promise<OpenInput> {
  if (typeof input === 'string' || input instanceof URL) return openPath(input, signal)
  const bytes = asBytes(input)
  if (bytes) return { source: { ...bytesSource(bytes), close() {} } }
  const stream = input instanceof Blob ? input.stream() : input
  if (typeof stream !== 'object' || stream === null || !(Symbol.asyncIterator in stream)) {
    throw new SheetliftError('invalid_input', 'The input must be a path, bytes or a stream.')
  }
  // A file stream and a `File` know their own name.
  const { path, name } = input as { path?: unknown; name?: unknown }
  const known = [path, name].find((value) => typeof value === 'string')
  try {
    return {
      source: await spoolStream(stream as AsyncIterable<Uint8Array>, signal),
      fileName: known && basename(known),
    }
  } catch (error) {
    throw error instanceof SheetliftError || signal?.aborted ? error : unreadable(known ?? 'the stream', error)
  }
}

async function openPath(location: string | URL, signal?: AbortSignal): Promise<OpenInput> {
  try {
    const path = typeof location === 'string' ? location : fileURLToPath(location)
    const stats = await stat(path)
    // A pipe can be read only once.
    const source = stats.isFile() ? openFile(path) : await spoolStream(createReadStream(path), signal)
    return { source, fileName: basename(path) }
  } catch (error) {
    throw error instanceof SheetliftError || signal?.aborted ? error : unreadable(location, error)
  }
}
