import { type ByteSource, extensionOf, SheetliftError } from '@sheetlift/core'
import type { ZipEntry } from '@sheetlift/zip'
import { packingOf } from './list-members'
import { zipEntries } from './zip-members'

const DOCUMENT_PART =
  /^[\\/]?(?:\[Content_Types\]\.xml|_rels[\\/]\.rels|xl[\\/]workbook\.(?:xml|bin)|word[\\/]document\.xml|encrypted-package|Index\/Document\.iwa)$/i
const OPEN_DOCUMENT_PART = /^(?:mimetype|META-INF\/manifest\.xml)$/i
const DOCUMENT_START = /^(?:\[Content_Types\]|_rels|docProps|xl[\\/]|word[\\/]|mimetype)/i
const DOCUMENT_EXTENSION = /^(?:xl[st][xmb]?|ods|do[ct][xm]?)$/
const FIRST_NAME_OFFSET = 30

/** The parts of a zip that is one document, such as a workbook. A zip without a directory gives none of them. */
export function documentParts(source: ByteSource, fileName?: string): ZipEntry[] | undefined {
  if (packingOf(source) !== 'zip') return undefined
  const isNamedSo = DOCUMENT_EXTENSION.test(extensionOf(fileName))
  try {
    const entries = zipEntries(source)
    const has = (part: RegExp): boolean => entries.some(({ name }) => part.test(name))
    const isOpenDocument = has(/^content\.xml$/i) && (isNamedSo || has(OPEN_DOCUMENT_PART))
    return isOpenDocument || has(DOCUMENT_PART) ? entries : undefined
  } catch (error) {
    if (!(error instanceof SheetliftError)) throw error
    const firstName = String.fromCharCode(...source.slice(FIRST_NAME_OFFSET, 20))
    return isNamedSo || DOCUMENT_START.test(firstName) ? [] : undefined
  }
}

/** A zip, gzip or tar of files. A workbook or a Word document is none, whatever its name. */
export function isArchive(source: ByteSource, fileName?: string): boolean {
  return packingOf(source) !== undefined && !documentParts(source, fileName)
}
