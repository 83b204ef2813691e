import { messageOf, SheetliftError, type Steps, waitFor } from '@sheetlift/core'
import { loadPostalMime } from './libraries.cjs'

interface Header {
  parsed: { value: string; params: Record<string, string | undefined> }
}

/** What we use of a node in postal-mime's tree. */
export interface Part {
  contentType: Header & { multipart: string | false }
  contentDisposition: Header
  contentTransferEncoding: { encoding: string }
  contentId?: string
  content?: ArrayBuffer | null
  childNodes: Part[]
  state: string
  /** Ours: how many characters of base64 it has, or `NaN` if one is not of that code. */
  base64Length?: number
}

interface Internals {
  root: Part
  currentNode: Part
  boundaries: { match(line: Uint8Array): unknown }
  processLine(line: Uint8Array, ...rest: unknown[]): Promise<void>
}

export const hasBadBase64 = ({ base64Length = 0 }: Part): boolean => base64Length % 4 !== 0

/** postal-mime passes over what is not base64, and decodes the rest out of step. */
function countBase64(parser: Internals): void {
  const processLine = parser.processLine.bind(parser)
  const decoder = new TextDecoder()
  parser.processLine = (line, ...rest) => {
    const part = parser.currentNode
    if (part.state === 'body' && part.contentTransferEncoding.encoding === 'base64' && !parser.boundaries.match(line)) {
      const code = decoder.decode(line).replace(/\s+/g, '')
      part.base64Length = (part.base64Length ?? 0) + (/[^A-Za-z\d+/=]/.test(code) ? Number.NaN : code.length)
    }
    return processLine(line, ...rest)
  }
}

/**
 * The tree of a message's parts. postal-mime's own result drops each part's charset, and merges a text file that is
 * attached inline into the body. The tree is not in its public interface, so its version is pinned.
 */
export function parseMessage(bytes: Uint8Array): Steps<Part> {
  return waitFor('An e-mail', async () => {
    const parser = new (loadPostalMime().default)({ forceRfc822Attachments: true })
    const internals = parser as unknown as Internals
    countBase64(internals)
    try {
      await parser.parse(bytes)
    } catch (error) {
      const isLimit = String((error as { code?: unknown }).code).startsWith('EMAX')
      const message = `The e-mail cannot be read. ${messageOf(error)}.`
      throw new SheetliftError(isLimit ? 'limit_exceeded' : 'malformed', message, { cause: error })
    }
    return internals.root
  })
}

export function fileNameOf({ contentDisposition, contentType }: Part): string | undefined {
  const name = contentDisposition.parsed.params.filename || contentType.parsed.params.name
  return name ? loadPostalMime().decodeWords(name) : undefined
}
