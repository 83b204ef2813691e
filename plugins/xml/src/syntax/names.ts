import { detach } from '@sheetlift/core'

// More than XML allows: exporters build names from column titles such as `2020` and `Cost$`.
const IN_NAME = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w:.$#@-]/.test(String.fromCharCode(code))))
const CACHE_SIZE = 4096

export const isSpace = (code: number): boolean => code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d

export function standsAt(text: string, start: number, name: string): boolean {
  for (let index = 0; index < name.length; index++) {
    if (text.charCodeAt(start + index) !== name.charCodeAt(index)) return false
  }
  return true
}

/** Reads names without allocating: one that was seen before comes back as the same string, its hash already known. */
export class NameReader {
  /** The index after the last name read. */
  end = 0
  private readonly cache: string[] = new Array(CACHE_SIZE).fill('')

  /** `''` when no name starts at `start`. */
  read(text: string, start: number): string {
    let hash = 0
    let index = start
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index)
      if (code < 128 && IN_NAME[code] === 0) break
      hash = (Math.imul(hash, 31) + code) | 0
    }
    this.end = index
    const place = (hash ^ (hash >>> 12)) & (CACHE_SIZE - 1)
    const known = this.cache[place]
    if (known.length === index - start && standsAt(text, start, known)) return known
    this.cache[place] = detach(text.slice(start, index))
    return this.cache[place]
  }
}
