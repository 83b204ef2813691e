import type { IncomingMessage } from 'node:http'
import { KB, MB, type TierName } from '../config'
import { ApiError, serverBusy } from '../errors'
import type { Share } from './byte-budget'

/** A body that trickles in would otherwise cost an object for each byte. */
const MOST_PIECES = 256
const BLOCK_SIZE = 64 * KB

interface BodyLimits {
  maxSize: number
  tier?: TierName
  share: Share
  signal: AbortSignal
}

/** Collects a body in blocks, and stops at the first byte too many. */
export function readBody(request: IncomingMessage, { maxSize, tier, share, signal }: BodyLimits): Promise<Buffer[]> {
  return new Promise((resolve, reject) => {
    if (Number(request.headers['content-length']) > maxSize) return reject(tooLarge(maxSize, tier))
    const blocks: Buffer[] = []
    const pieces: Buffer[] = []
    let size = 0
    let sizeInBlocks = 0

    function closeBlock(): void {
      blocks.push(pieces.length === 1 ? pieces[0] : Buffer.concat(pieces))
      pieces.length = 0
      sizeInBlocks = size
    }
    function onData(piece: Buffer): void {
      size += piece.length
      if (size > maxSize) settle(tooLarge(maxSize, tier))
      else if (!share.take(piece.length)) settle(serverBusy())
      else if (pieces.push(piece) >= MOST_PIECES || size - sizeInBlocks >= BLOCK_SIZE) closeBlock()
    }
    function settle(error?: unknown): void {
      request.off('data', onData).off('end', settle)
      signal.removeEventListener('abort', onAbort)
      if (pieces.length > 0) closeBlock()
      if (error) reject(error)
      else resolve(blocks)
    }
    const onAbort = (): void => settle(signal.reason)
    request.on('data', onData).on('end', settle)
    signal.addEventListener('abort', onAbort)
  })
}

function tooLarge(limit: number, tier?: TierName): ApiError {
  const bytes = `${limit.toLocaleString('en-US')} bytes`
  const round = limit % MB === 0 ? `${limit / MB} MB` : limit % KB === 0 ? `${limit / KB} KB` : undefined
  const whose = tier ? `the ${tier} tier's` : 'the'
  return new ApiError(
    413,
    'payload_too_large',
    `The body is over ${whose} limit of ${round ? `${round} (${bytes})` : bytes}.`,
  )
}
