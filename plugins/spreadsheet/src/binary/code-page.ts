import type { CellObject, WorkBook } from '@e965/xlsx'
import { bytesSource, decoderFor, type ReadContext, readText, type Steps } from '@sheetlift/core'

/** What a workbook of Excel 95 or older, whose text is not Unicode, says of its encoding. */
export interface CodePageHints {
  codePage?: number
  /** Of each font, the default font first. */
  characterSets: number[]
}

/** Under this code page, SheetJS gives each byte as one character. */
export const BYTES_AS_TEXT = 28591
const WESTERN = [1252, 0x8001]
/** None, ASCII and UTF-16, which say nothing about such a file. */
const UNSTATED = [0, 367, 1200, 0x5212]
const BY_CHARACTER_SET: Record<number, string> = {
  77: 'macintosh',
  128: 'shift_jis',
  129: 'euc-kr',
  134: 'gb18030',
  136: 'big5',
  161: 'windows-1253',
  162: 'windows-1254',
  163: 'windows-1258',
  177: 'windows-1255',
  178: 'windows-1256',
  186: 'windows-1257',
  204: 'windows-1251',
  222: 'windows-874',
  238: 'windows-1250',
}
const BEYOND_ASCII = /[\x80-\xff]/

/** Writers state the Western code page whatever their text is, so only another one can be left to SheetJS. */
export const statesCodePage = ({ codePage = 0 }: CodePageHints): boolean =>
  ![...WESTERN, ...UNSTATED].includes(codePage)

function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length)
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index)
  return bytes
}

/** The decoder for the text of a workbook that was loaded under `BYTES_AS_TEXT`. */
export function* textDecoderOf(
  workbook: WorkBook,
  hints: CodePageHints,
  encoding: string | undefined,
  context: ReadContext,
): Steps<(text: string) => string> {
  const texts = new Set(workbook.SheetNames)
  for (const sheet of Object.values(workbook.Sheets)) {
    for (const cells of Object.values<CellObject[]>(sheet['!data'] ?? [])) {
      for (const cell of Object.values(cells ?? [])) if (cell?.t === 's') texts.add(String(cell.v))
    }
  }
  const foreign = [...texts].filter((text) => BEYOND_ASCII.test(text)).join('\n')
  // Control characters would make the sample look like binary data.
  const sample = bytesSource(bytesOf(foreign.replace(/[^ -\xff]/g, '\n')))
  const detect = (declared?: string): Steps<string> =>
    readText(sample, { encoding, declared: () => declared }, context, function* (file) {
      yield* file.feed({ offset: 0, write() {}, end() {} })
      return context.detected.encoding as string
    })

  const ofFonts = hints.characterSets.map((set): string | undefined => BY_CHARACTER_SET[set])
  const isWestern = WESTERN.includes(hints.codePage ?? 0)
  let declared = ofFonts[0] ?? (isWestern ? 'windows-1252' : ofFonts.find(Boolean))
  if (ofFonts.some((other) => other && other !== declared)) {
    // The fonts disagree, so the text decides between them.
    const guess = yield* detect()
    if (ofFonts.includes(guess)) declared = guess
  }
  const chosen = yield* detect(declared)
  return (text) => {
    if (!BEYOND_ASCII.test(text)) return text
    try {
      const decode = decoderFor(chosen)
      return decode(bytesOf(text)) + decode()
    } catch {
      // Only a number format can fail here, since the sample held all other text.
      return text
    }
  }
}
