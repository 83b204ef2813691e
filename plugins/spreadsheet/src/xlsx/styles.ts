import type { Steps } from '@sheetlift/core'
import type { Archive } from '@sheetlift/zip'
import { attribute, onElements } from '@sheetlift/zip'
import { type NumberFormat, numberFormat } from '../cells/number-format'

/** The number format of each cell style, by the style's index. */
export function* readStyles(archive: Archive, part: string): Steps<NumberFormat[]> {
  const formats = new Map<number, NumberFormat>()
  const ids: number[] = []
  yield* archive.scan(
    part,
    onElements((name, attributes, parent) => {
      const id = Number(attribute(attributes, 'numFmtId') ?? 0)
      if (name === 'xf' && parent === 'cellXfs') ids.push(id)
      else if (name === 'numFmt' && parent === 'numFmts') {
        formats.set(id, numberFormat(attribute(attributes, 'formatCode') || id))
      }
    }),
  )
  for (const id of ids) if (!formats.has(id)) formats.set(id, numberFormat(id))
  return ids.map((id) => formats.get(id) as NumberFormat)
}
