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
}

/**
 * The tree of a message's parts. postal-mime's own result drops each part's charset, and merges a text file that is
 * attached inline into the body. The tree is not in its public interface, so its version is pinned.
 */
export function parseMessage(bytes: Uint8Array): Steps<Part> {
  return waitFor('An e-mail', async () => {
    const parser = new (loadPostalMime().default)({ forceRfc822Attachments: true })
    try {
      await parser.parse(bytes)
    } catch (error) {
      const isLimit = String((error as { code?: unknown }).code).startsWith('EMAX')
      const message = `The e-mail cannot be read. ${messageOf(error)}.`
      throw new SheetliftError(isLimit ? 'limit_exceeded' : 'malformed', message, { cause: error })
    }
    return (parser as unknown as { root: Part }).root
  })
}

export function fileNameOf({ contentDisposition, contentType }: Part): string | undefined {
  const name = contentDisposition.parsed.params.filename || contentType.parsed.params.name
  return name ? loadPostalMime().decodeWords(name) : undefined
}
