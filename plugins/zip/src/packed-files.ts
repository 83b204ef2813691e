import { setImmediate } from 'node:timers/promises'
import { type ByteSource, excerpt, partsOf, SheetliftError, say } from '@sheetlift/core'
import type { PackedFile, UnpackContext } from '@sheetlift/extractor'
import { spoolStream } from '@sheetlift/spool'
import { Allowance } from './allowance'
import { listMembers, packingOf } from './list-members'
import { isClutter, type Member, memberNamed } from './member'
import type { ArchiveLimits } from './options'
import { zipEntries } from './zip-members'

const MAX_PATH_LENGTH = 200

/** The files of an archive and of the archives within it. Uploading those would start a job with fresh limits. */
export function packedFiles(
  archive: ByteSource,
  { fileName, isArchiveName, onSkipped }: UnpackContext,
  limits: ArchiveLimits,
): AsyncIterable<PackedFile> {
  const allowance = new Allowance(limits, archive.size)

  async function* walk(source: ByteSource, name: string, parents: string[]): AsyncGenerator<PackedFile> {
    allowance.checkDepth(parents.length + 1)
    const members = listMembers(source, { fileName: name }, allowance)
    for (const path of skippedIn(source)) onSkipped([...parents, path].join('/'))
    for (const member of members) {
      const path = [...parents, member.path].join('/')
      const file = { path, name: member.name, chunks: () => paced(member, path) }
      const content = isArchiveName(member.name) ? await spoolStream(file.chunks()) : undefined
      try {
        if (content && packingOf(content)) yield* walk(content, member.name, [...parents, member.path])
        else yield file
      } finally {
        content?.close()
      }
    }
  }
  return walk(archive, fileName, [])
}

/** Lets the event loop turn between pieces, which keeps the job's acks going. */
async function* paced(member: Member, path: string): AsyncGenerator<Uint8Array> {
  try {
    for (const chunk of member.chunks()) {
      yield chunk
      await setImmediate()
    }
  } catch (cause) {
    if (!(cause instanceof SheetliftError)) throw cause
    throw new SheetliftError(cause.code, say`${excerpt(path, MAX_PATH_LENGTH)}: ${partsOf(cause)}`, { cause })
  }
}

function skippedIn(source: ByteSource): string[] {
  const entries = packingOf(source) === 'zip' ? zipEntries(source) : []
  const skipped = entries.filter(({ name, isLink }) => (isLink || isClutter(name)) && !/[\\/]$/.test(name))
  return skipped.map(({ name }) => memberNamed(name, () => []).path)
}
