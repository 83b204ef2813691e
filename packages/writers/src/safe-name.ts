const MAX_PART_BYTES = 100
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i

/** A name that stays inside its folder on any system, and that no shell or option parser reads as more than a name. */
export function safeName(text: string): string {
  const words = text
    .slice(0, 1000)
    .normalize()
    .replace(/[^\p{L}\p{N}\p{M}_.-]+/gu, '_')
    .replace(/\.{2,}/g, '_')
  const { read } = new TextEncoder().encodeInto(words, new Uint8Array(MAX_PART_BYTES))
  return (
    words
      .slice(0, read)
      .replace(/^[._-]+|[._]+$/g, '')
      .replace(WINDOWS_DEVICE, '$1_') || 'sheet'
  )
}
