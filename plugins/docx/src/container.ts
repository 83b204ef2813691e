import { type ByteSource, binaryKind, CHUNK_SIZE, SheetliftError, type Source } from '@sheetlift/core'
import { fileKind, readDirectory } from '@sheetlift/zip'

export const DOCUMENT = fileKind('Word document')

const ZIP = 'PK\x03\x04'
/** The container of .doc and .xls, and of every encrypted Office file. */
const COMPOUND = '\xd0\xcf\x11\xe0'
const DIRECTORY_ENTRY_SIZE = 128
const WORD_EXTENSION = /^do[ct][xm]?$/

const signatureOf = (source: ByteSource): string => String.fromCharCode(...source.slice(0, 4))

/** By its content, or by its `extension` where the content is damaged or locked. */
export function isWordFile(source: ByteSource, extension: string): boolean {
  const signature = signatureOf(source)
  if (signature === COMPOUND) return WORD_EXTENSION.test(extension) && !hasStream(source, 'Workbook')
  if (signature !== ZIP) return false
  try {
    const names = readDirectory(source, DOCUMENT).map(({ name }) => name)
    return names.some((name) => /^[\\/]?word[\\/][^\\/]+\.xml$/i.test(name))
  } catch (error) {
    if (error instanceof SheetliftError) return WORD_EXTENSION.test(extension)
    throw error
  }
}

/** Says what the file is, unless it is a zip. */
export function checkIsZip(source: Source): asserts source is ByteSource {
  if (typeof source === 'string') {
    throw new SheetliftError('invalid_input', 'A Word document must be given as bytes, not as a string.')
  }
  if (source.size === 0) throw new SheetliftError('empty_file', 'The file is empty.')
  const signature = signatureOf(source)
  if (signature === ZIP) return
  if (signature === COMPOUND && hasStream(source, 'EncryptedPackage')) throw DOCUMENT.encrypted()
  if (signature === COMPOUND && hasStream(source, 'WordDocument')) {
    throw new SheetliftError('unknown_format', 'The file is in the old .doc format. Save it as .docx.')
  }
  throw notDocument(binaryKind(source.slice(0, 4096)) ?? 'text')
}

export const notDocument = (kind: string): SheetliftError =>
  new SheetliftError('unknown_format', `The file is ${kind}, not a Word document. Save it as .docx.`)

/** A directory entry of a compound file starts with its name in UTF-16, at a multiple of its size. */
function hasStream(source: ByteSource, name: string): boolean {
  const wanted = [...`${name}\0`].flatMap((letter) => [letter.charCodeAt(0), 0])
  for (let start = 0; start < source.size; start += CHUNK_SIZE) {
    const bytes = source.slice(start, CHUNK_SIZE)
    for (let at = 0; at < bytes.length; at += DIRECTORY_ENTRY_SIZE) {
      if (wanted.every((byte, index) => bytes[at + index] === byte)) return true
    }
  }
  return false
}
