import { excerpt, partsOf, SheetliftError, worded } from '@sheetlift/core'
import { KB } from '../config'
import { ApiError, internalError, invalidRequest, pastLimit, traceOf } from '../errors'
import { forCaller } from '../requests/wording'
import { ROUTES } from '../routes'
import type { Reply } from '../routes/route'
import type { Job, Outcome } from './messages'

const BLOCK_SIZE = 256 * KB

/** The whole answer to a request, or to its failure. */
export async function answer(job: Job, body: Buffer): Promise<Omit<Outcome, 'isBloated'> & { blocks: Uint8Array[] }> {
  try {
    const { pieces, headers } = await ROUTES[job.path].read(body, job)
    const blocks = await encode(pieces, job.maxAnswerSize)
    return { status: 200, blocks, headers: headers?.() }
  } catch (error) {
    const known = explain(error)
    const { status, body } = known ?? internalError()
    return { status, blocks: [Buffer.from(body)], trace: known ? undefined : traceOf(error) }
  }
}

async function encode(pieces: Reply['pieces'], maxSize: number): Promise<Uint8Array[]> {
  const blocks: Uint8Array[] = []
  let pending = ''
  let size = 0
  function store(piece: string | Uint8Array): void {
    size += Buffer.byteLength(piece)
    if (size > maxSize) throw pastLimit(`The answer would be over the limit of ${maxSize} bytes. Split the input.`)
    const bytes = Buffer.from(piece)
    for (let at = 0; at < bytes.length; at += BLOCK_SIZE) blocks.push(bytes.subarray(at, at + BLOCK_SIZE))
  }
  function add(piece: string | Uint8Array): void {
    const isText = typeof piece === 'string'
    if (isText) pending += piece
    if (isText && pending.length < BLOCK_SIZE) return
    store(pending)
    pending = ''
    if (!isText) store(piece)
  }
  // `for await` would spend a promise on each row of an extract.
  if (Symbol.iterator in pieces) for (const piece of pieces) add(piece)
  else for await (const piece of pieces) add(piece)
  store(pending)
  return blocks
}

function explain(error: unknown): ApiError | undefined {
  if (error instanceof ApiError) return error
  if (error instanceof SheetliftError) {
    // The server's own temporary file has failed.
    if (error.code === 'io_error') return undefined
    const message = excerpt(worded(partsOf(error), forCaller), 2000)
    if (error.code === 'invalid_option') return invalidRequest(message)
    return new ApiError(422, error.code, message, { line: error.line, column: error.column })
  }
  // The engine ran out of stack, or of room in a string or an array. Node's own range errors have a code.
  const code = (error as { code?: unknown } | undefined)?.code
  if (code === 'ERR_STRING_TOO_LONG' || (error instanceof RangeError && code === undefined))
    return pastLimit('The document is too large or too deeply nested to convert.')
}
