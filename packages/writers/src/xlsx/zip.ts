import { concatBytes, SheetliftError } from '@sheetlift/core'
import { loadFflate } from '../libraries.cjs'
import { batched } from '../writer'

export type Part = [path: string, pieces: Iterable<string>]

/** fflate writes no ZIP64. */
const MAX_SIZE = 2 ** 32 - 1

export function* zipped(parts: Iterable<Part>): Generator<Uint8Array> {
  const { Zip, ZipDeflate } = loadFflate()
  const encoder = new TextEncoder()
  const ready: Uint8Array[] = []
  let zipSize = 0
  const zip = new Zip((error, bytes) => {
    if (error) throw error
    zipSize += bytes.length
    ready.push(bytes)
  })
  for (const [path, pieces] of parts) {
    const file = new ZipDeflate(path, { level: 3 })
    // A zip holds local time, so this is the same in every zone.
    file.mtime = new Date(2000, 0, 1, 12)
    zip.add(file)
    let partSize = 0
    for (const chunk of batched(pieces)) {
      const bytes = encoder.encode(chunk)
      partSize += bytes.length
      file.push(bytes)
      if (Math.max(partSize, zipSize) > MAX_SIZE) {
        throw new SheetliftError('limit_exceeded', 'The workbook would hold more than 4 GB. Write CSV instead.')
      }
      if (ready.length > 0) yield concatBytes(ready.splice(0))
    }
    file.push(new Uint8Array(0), true)
  }
  zip.end()
  yield concatBytes(ready)
}
