import { excerpt, partsOf, SheetliftError, worded } from '@sheetlift/core'
import { KB } from '../config'
import { ApiError, internalError, invalidRequest, pastLimit, traceOf } from '../errors'
import { ROUTES } from '../routes'
import type { Job } from './messages'

const BLOCK_SIZE = 256 * KB

/** The whole answer to a request, or to its failure. */
export async function answer(job: Job, body: Buffer): Promise<{ status: number; blocks: Buffer[]; trace?: string }> {
  try {
    const convert = await ROUTES[job.path].read(body, job)
    return { status: 200, blocks: encode(convert(), job.maxAnswerSize) }
  } catch (error) {
    const known = explain(error)
    const { status, body } = known ?? internalError()
    return { status, blocks: [Buffer.from(body)], trace: known ? undefined : traceOf(error) }
  }
}

function encode(pieces: Iterable<string>, maxSize: number): Buffer[] {
  const blocks: Buffer[] = []
  let pending = ''
  let size = 0
  function flush(): void {
    size += Buffer.byteLength(pending)
    if (size > maxSize) throw pastLimit(`The answer would be over the limit of ${maxSize} bytes. Split the input.`)
    const bytes = Buffer.from(pending)
    for (let at = 0; at < bytes.length; at += BLOCK_SIZE) blocks.push(bytes.subarray(at, at + BLOCK_SIZE))
    pending = ''
  }
  for (const piece of pieces) {
    pending += piece
    if (pending.length >= BLOCK_SIZE) flush()
  }
  flush()
  return blocks
}

function explain(error: unknown): ApiError | undefined {
  if (error instanceof ApiError) return error
  if (error instanceof SheetliftError) {
    // A request cannot follow the advice to raise a limit.
    const message = excerpt(
      worded(partsOf(error), (mention) => ('advice' in mention ? '' : undefined)),
      2000,
    )
    if (error.code === 'invalid_option') return invalidRequest(message)
    return new ApiError(422, error.code, message, { line: error.line, column: error.column })
  }
  // The engine ran out of stack, or of room in a string or an array. Node's own range errors have a code.
  const code = (error as { code?: unknown } | undefined)?.code
  if (code === 'ERR_STRING_TOO_LONG' || (error instanceof RangeError && code === undefined))
    return pastLimit('The document is too large or too deeply nested to convert.')
}
