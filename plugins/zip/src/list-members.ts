import { type ByteSource, SheetliftError } from '@sheetlift/core'
import { gunzip } from '@sheetlift/zip'
import { Allowance } from './allowance'
import { decodeNames } from './legacy-names'
import { type Member, memberNamed } from './member'
import type { ArchiveLimits } from './options'
import { isTarHeader, tarMembers } from './tar-members'
import { zipMembers } from './zip-members'

const GZIP_HAS_EXTRA = 4
const GZIP_HAS_NAME = 8

/** By content. A workbook is a zip too: see `isArchive`. */
export function packingOf(source: ByteSource): 'zip' | 'gzip' | 'tar' | undefined {
  const head = source.slice(0, 512)
  const start = String.fromCharCode(...head.subarray(0, 4))
  if (start === 'PK\x03\x04' || start === 'PK\x05\x06') return 'zip'
  if (start.startsWith('\x1f\x8b\x08')) return 'gzip'
  return isTarHeader(head) ? 'tar' : undefined
}

/** The real files of a zip, gzip or tar, in order. It unpacks nothing, and refuses an archive past its limits. */
export function listMembers(
  source: ByteSource,
  options: ArchiveLimits & { fileName?: string } = {},
  allowance = new Allowance(options, source.size),
): Member[] {
  switch (packingOf(source)) {
    case 'zip':
      return zipMembers(source, allowance)
    case 'tar':
      return tarMembers(source, allowance)
    case 'gzip':
      return [gzipMember(source, options.fileName, allowance)]
    default:
      if (source.size === 0) throw new SheetliftError('empty_file', 'The file is empty.')
      throw new SheetliftError('unknown_format', 'The file is not a zip, gzip or tar archive.')
  }
}

/** A gzip does not state its whole size, so that is counted as it unpacks. */
function gzipMember(source: ByteSource, fileName = '', allowance: Allowance): Member {
  const outer = fileName.replace(/\.tgz$/i, '.tar').replace(/\.(?:gz|gzip|zip)$/i, '')
  const name = outer.includes('.') ? outer : nameInGzip(source) || outer
  let counted = 0
  return memberNamed(name, function* () {
    let size = 0
    for (const piece of gunzip(source)) {
      size += piece.length
      allowance.takeBytes(Math.max(0, size - counted))
      counted = Math.max(counted, size)
      yield piece
    }
  })
}

function nameInGzip(source: ByteSource): string {
  const head = source.slice(0, 12)
  if (!(head[3] & GZIP_HAS_NAME)) return ''
  const name = source.slice(head[3] & GZIP_HAS_EXTRA ? 12 + (head[10] | (head[11] << 8)) : 10, 1024)
  return decodeNames([name.subarray(0, Math.max(0, name.indexOf(0)))])[0]
}
