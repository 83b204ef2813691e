const ELLIPSIS = '…'

/** Cuts plain JSON data down to `maxBytes`, and names the keys that lost something. Small values stay whole. */
export function fitJson(data: object, maxBytes: number): { kept: Record<string, unknown>; cutKeys: string[] } {
  const entries = Object.entries(data).map(([key, value]) => ({ key, value, bytes: bytesOf(value) }))
  const smallestFirst = entries.toSorted((a, b) => a.bytes - b.bytes)
  const cutKeys: string[] = []
  let left = maxBytes - bytesOf({})
  for (const [index, entry] of smallestFirst.entries()) {
    const share = left / (entries.length - index) - overheadOf(entry.key)
    if (entry.bytes > share) {
      entry.value = beginningOf(entry.value, share)
      cutKeys.push(entry.key)
    }
    if (entry.value !== undefined) left -= bytesOf(entry.value) + overheadOf(entry.key)
  }
  const kept = entries.filter(({ value }) => value !== undefined).map(({ key, value }) => [key, value])
  return { kept: Object.fromEntries(kept), cutKeys }
}

/** As much of a value as fits, or `undefined` if nothing does. */
function beginningOf(value: unknown, maxBytes: number): unknown {
  if (bytesOf(value) <= maxBytes) return value
  if (typeof value === 'string') return beginningOfText(value, maxBytes)
  if (typeof value !== 'object' || value === null) return undefined
  const isList = Array.isArray(value)
  const entries = Object.entries(value)
  const kept: [string, unknown][] = []
  let left = maxBytes - bytesOf({})
  for (const [key, item] of entries) {
    const overhead = isList ? ','.length : overheadOf(key)
    // One huge item must leave room for those after it.
    const room = kept.length === entries.length - 1 ? left : Math.min(left, maxBytes / 2)
    const part = beginningOf(item, room - overhead)
    if (part === undefined) break
    kept.push([key, part])
    left -= bytesOf(part) + overhead
  }
  if (kept.length === 0) return undefined
  return isList ? kept.map(([, item]) => item) : Object.fromEntries(kept)
}

function beginningOfText(text: string, maxBytes: number): string | undefined {
  for (let length = Math.floor(maxBytes - bytesOf(ELLIPSIS)); length > 0; length = Math.floor(length * 0.8)) {
    const cut = text.slice(0, length).replace(/\p{Cs}$/u, '') + ELLIPSIS
    if (bytesOf(cut) <= maxBytes) return cut
  }
  return undefined
}

function bytesOf(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value))
}

function overheadOf(key: string): number {
  return bytesOf(key) + ':,'.length
}
