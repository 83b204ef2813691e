import { type ByteSource, checkFileSize, type Draft, type ReadContext, type Steps } from '@sheetlift/core'
import { Archive, relationshipsOf } from '@sheetlift/zip'
import { workbookStream } from './binary/compound-file'
import { LinkSearch } from './binary/link-tokens'
import { readBinary } from './binary/read-binary'
import { keepValueRecords } from './binary/records'
import { notWorkbook, WORKBOOK } from './errors'
import { ODS_CONTENT, ODS_MANIFEST, readOds } from './ods/read-ods'
import type { ExcelParserOptions } from './options'
import { readXlsx } from './xlsx/read-xlsx'

const DEFAULT_MAX_FILE_SIZE = 50_000_000

type Container = 'zip' | 'compound' | 'records'

/** `records` is a workbook of Excel 4 or older, which starts with its first record. */
export function containerOf(source: ByteSource): Container | undefined {
  const head = String.fromCharCode(...source.slice(0, 8))
  if (head.startsWith('PK\x03\x04') || head.startsWith('PK\x05\x06')) return 'zip'
  if (head.startsWith('\xd0\xcf\x11\xe0')) return 'compound'
  const firstRecords = [
    '\x09\x00\x04\x00',
    '\x09\x02\x06\x00',
    '\x09\x04\x06\x00',
    '\x09\x08\x08\x00',
    '\x09\x08\x10\x00',
  ]
  return firstRecords.includes(head.slice(0, 4)) ? 'records' : undefined
}

export function* readWorkbook(
  source: ByteSource,
  container: Container,
  options: ExcelParserOptions,
  context: ReadContext,
): Steps<Draft[]> {
  const maxFileSize = options.maxFileSize ?? DEFAULT_MAX_FILE_SIZE
  if (container !== 'zip') {
    checkFileSize(source.size, maxFileSize, '.xls or encrypted')
    const bytes = source.slice(0, source.size)
    const records = container === 'compound' ? workbookStream(bytes) : new Uint8Array(bytes)
    return yield* readBinary(records, keepValueRecords(records, options.encoding), options, context)
  }

  const archive = new Archive(source, options.maxUnzippedSize, context, WORKBOOK)
  if (archive.has(ODS_CONTENT) || (archive.has(ODS_MANIFEST) && archive.has('encrypted-package'))) {
    return yield* readOds(archive, options, context)
  }
  const main = yield* mainPartOf(archive)
  if (!/\.bin$/i.test(main)) return yield* readXlsx(archive, main, options, context)

  checkFileSize(Math.max(source.size, archive.unzippedSize), maxFileSize, 'unzipped .xlsb')
  // SheetJS inflates without a bound, so the stated sizes are proved first.
  const links = new LinkSearch()
  for (const entry of archive.entries) {
    for (const piece of archive.inflate(entry)) {
      if (/sheet[^/]*\.bin$/i.test(entry.name)) links.add(piece)
      yield
    }
  }
  return yield* readBinary(source.slice(0, source.size), { hasLinks: links.found }, options, context)
}

function* mainPartOf(archive: Archive): Steps<string> {
  const stated = (yield* relationshipsOf(archive, '', /^officeDocument$/)).map(({ part }) => part)
  const main = [...stated, 'xl/workbook.xml', 'xl/workbook.bin'].find((part) => archive.has(part)) ?? stated[0]
  if (!main) throw notWorkbook(archive.has('Index/Document.iwa') ? 'an Apple iWork document' : 'a zip archive')
  if (/^word\//i.test(main)) throw notWorkbook('a Word document')
  if (/^ppt\//i.test(main)) throw notWorkbook('a PowerPoint presentation')
  return main
}
