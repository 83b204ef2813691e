import { binaryKind, decoderFor, encodingFromMark, encodingNamed } from '@sheetlift/core'

/** Undefined if the bytes are not in this encoding. */
export function decoded(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decode = decoderFor(encoding)
    return decode(bytes) + decode()
  } catch {
    return undefined
  }
}

/** A part's text by its charset, unless its bytes say otherwise. Undefined if that leaves it to a guess. */
export function textOf(bytes: Uint8Array, charset = ''): string | undefined {
  // Some senders call every attachment text.
  if (binaryKind(bytes)) return undefined
  const marked = encodingFromMark(bytes)
  if (marked) return decoded(bytes, marked)?.replace(/^\ufeff/, '')
  const utf8 = decoded(bytes, 'utf-8')
  const hasUtf8Sequences = utf8 !== undefined && utf8.length < bytes.length
  const declared = /ascii/i.test(charset) ? undefined : encodingNamed(charset)
  return hasUtf8Sequences || !declared ? utf8 : decoded(bytes, declared)
}
