import {
  type ByteSource,
  bytesSource,
  checkFileSize,
  concatBytes,
  decoderFor,
  isWebArchive,
  peekText,
  SheetliftError,
  type Source,
  sizeOf,
} from '@sheetlift/core'

const DEFAULT_MAX_FILE_SIZE = 100_000_000
const EQUALS = 0x3d
const CR = 0x0d
const LF = 0x0a

export interface WebArchive {
  /** Its HTML pages, one after the other. */
  pages: ByteSource
  /** As the first page's headers declare it. */
  charset?: string
  /** It lacks its closing boundary. */
  cutShort: boolean
}

interface Part {
  headers: string
  body: Uint8Array
}

/** Unpacks MHTML, the "single file web page" of Office and browsers. Nothing, for any other file. */
export function openWebArchive(source: Source, maxFileSize = DEFAULT_MAX_FILE_SIZE): WebArchive | undefined {
  if (!isWebArchive(peekText(source, 4096))) return undefined
  checkFileSize(sizeOf(source), maxFileSize, 'MHTML')
  const bytes = typeof source === 'string' ? new TextEncoder().encode(source) : source.slice(0, source.size)
  const text = oneCharacterPerByte(bytes)
  const boundaries = new Set<string>()
  const dashes = /^--(.*)/gm
  const pages: Part[] = []
  let part: { headers: string; start: number } | undefined
  const startPart = (from: number): void => {
    const blankLine = /\n\r?\n/g
    blankLine.lastIndex = from
    const end = blankLine.exec(text) ? blankLine.lastIndex : text.length
    part = { headers: text.slice(from, end), start: end }
    const boundary = parameterOf(part.headers, 'boundary')
    if (boundary) boundaries.add(boundary)
    dashes.lastIndex = end
  }
  const endPart = (end: number): void => {
    if (part && isPage(part.headers)) pages.push({ headers: part.headers, body: bytes.subarray(part.start, end) })
    part = undefined
  }

  startPart(text.search(/\S/))
  for (let found = dashes.exec(text); found; found = dashes.exec(text)) {
    const name = found[1].trimEnd()
    if (boundaries.has(name)) {
      endPart(found.index)
      startPart(dashes.lastIndex)
    } else if (name.endsWith('--') && boundaries.delete(name.slice(0, -2))) endPart(found.index)
  }
  endPart(text.length)

  const decoded = pages.map(decode)
  // A workbook's first page only frames the others.
  if (decoded.length > 1 && /<frameset[\s>]/i.test(oneCharacterPerByte(decoded[0]))) decoded.shift()
  const charset = pages[0] && parameterOf(pages[0].headers, 'charset')
  return { pages: bytesSource(concatBytes(decoded)), charset, cutShort: boundaries.size > 0 }
}

/** Offsets in the result are offsets in the bytes. */
const oneCharacterPerByte = (bytes: Uint8Array): string => decoderFor('windows-1252')(bytes)

/** Excel draws its row of sheet tabs as a table, in a page of its own. */
const isPage = (headers: string): boolean =>
  /^Content-Type:\s*(?:text\/html|application\/xhtml)/im.test(headers) && !/\/tabstrip\.html?\s/i.test(headers)

function parameterOf(headers: string, name: string): string | undefined {
  const found = new RegExp(`;\\s*${name}=(?:"([^"]*)"|([^\\s;]+))`, 'i').exec(headers)
  return found?.[1] ?? found?.[2]
}

function decode({ headers, body }: Part): Uint8Array {
  const transfer = /^Content-Transfer-Encoding:\s*([\w-]+)/im.exec(headers)?.[1].toLowerCase()
  return transfer === 'quoted-printable' ? fromQuotedPrintable(body) : transfer === 'base64' ? fromBase64(body) : body
}

function fromQuotedPrintable(body: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(body.length)
  let length = 0
  for (let index = 0; index < body.length; index++) {
    if (body[index] !== EQUALS) bytes[length++] = body[index]
    else if (body[index + 1] === LF) index++
    else if (body[index + 1] === CR && body[index + 2] === LF) index += 2
    else {
      const digits = String.fromCharCode(body[index + 1], body[index + 2])
      const isEscape = /^[\da-f]{2}$/i.test(digits)
      bytes[length++] = isEscape ? Number.parseInt(digits, 16) : EQUALS
      if (isEscape) index += 2
    }
  }
  return bytes.subarray(0, length)
}

function fromBase64(body: Uint8Array): Uint8Array {
  let binary: string
  try {
    binary = atob(oneCharacterPerByte(body))
  } catch {
    throw new SheetliftError(
      'malformed',
      'A page of the MHTML file is not valid base64. It may be damaged or cut short.',
    )
  }
  const bytes = new Uint8Array(binary.length)
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index)
  return bytes
}
