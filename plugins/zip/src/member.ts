/** A file within an archive or an e-mail. */
export interface Member {
  /** With its folders. It is a label for people, and never a place on a disk. */
  path: string
  /** Without its folders. */
  name: string
  /** Its bytes, checked as they come. Throws if it is encrypted or damaged. Can be called again. */
  chunks(): Iterable<Uint8Array>
}

const LONGEST_PATH = 1000
const CLUTTER =
  /^(?:\..*|__MACOSX|Thumbs\.db|ehthumbs\.db|desktop\.ini|\$RECYCLE\.BIN|System Volume Information|~\$.*|Icon\r|.*:Zone\.Identifier)$/is

/** macOS writes an accent apart from its letter, and some Windows tools write backslashes. */
const stepsOf = (written: string): string[] =>
  written
    .normalize('NFC')
    .split(/[\\/]/)
    .filter((step) => !/^(?:\.{0,2}|[a-z]:)$/i.test(step))

/** A folder's own entry, a hidden file, or what Finder, Explorer or Office leaves beside the real files. */
export function isClutter(written: string): boolean {
  return /[\\/]$/.test(written) || stepsOf(written).some((step) => CLUTTER.test(step))
}

export function memberNamed(written: string, chunks: Member['chunks']): Member {
  const visible = stepsOf(written.slice(-LONGEST_PATH)).join('/')
  const path = visible.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ').trim() || 'unnamed'
  return { path, name: path.slice(path.lastIndexOf('/') + 1), chunks }
}
