import { type ByteSource, messageOf, SheetliftError } from '@sheetlift/core'
import { spoolStream } from '@sheetlift/spool'
import type { Run } from '../job/context'
import { download } from '../job/download'
import { type FilePattern, filesTaken } from '../match'
import { type DeliveryOptions, settingsFrom } from '../options'
import { type ExtractorPlugin, jobPlugin, operationFor } from '../plugin'
import { ArchiveClaim } from './archive-claim'
import { MemberFiles } from './member-files'
import { unpackedMessage } from './outcome'

export type UnpackerOptions = Omit<DeliveryOptions, 'chunkSize' | 'parallel'>

export interface PackedFile {
  /** Its place in the archive, for the outcome. */
  path: string
  /** What the uploaded file is called. It holds no folder and no control character. */
  name: string
  chunks(): AsyncIterable<Uint8Array>
}

export interface UnpackContext {
  fileName: string
  /** Whether a file of this name would start another job of the plugin. */
  isArchiveName(name: string): boolean
  onSkipped(path: string): void
}

export interface UnpackerSpec {
  /** Names the job: its operation is `extract-plugin-<type>`. */
  type: string
  match: FilePattern[]
  /** Called twice: to check the whole archive, and then to upload it. */
  unpack(source: ByteSource, context: UnpackContext): AsyncIterable<PackedFile>
}

type Walk = (onSkipped: UnpackContext['onSkipped']) => AsyncIterable<PackedFile>

/** Makes a plugin that uploads each member of an archive as a file, for the platform or other plugins to extract. */
export function createUnpacker({ type, match, unpack }: UnpackerSpec, options?: UnpackerOptions): ExtractorPlugin {
  const settings = settingsFrom(options)
  const { pattern, matches } = filesTaken(match, settings.extensions)

  async function unpackFile(run: Run, isResumed: boolean): Promise<string> {
    const { platform, file, progress } = run
    await progress.enter('retrieveFile')
    const source = await download(platform, file, progress.signal)
    try {
      const walk: Walk = (onSkipped) => unpack(source, { fileName: file.name, isArchiveName: matches, onSkipped })
      const { paths, skipped } = await survey(run, walk)
      await uploadMembers(run, walk, paths.length, isResumed)
      await platform.call('mark the file as complete', (api, requestOptions) =>
        api.files.update(file.id, { status: 'complete' }, requestOptions),
      )
      return unpackedMessage(paths, skipped)
    } finally {
      source.close()
    }
  }

  return jobPlugin({
    operation: operationFor(type),
    settings,
    pattern,
    matches,
    async perform(run) {
      const claim = new ArchiveClaim(run)
      try {
        const turn = await claim.take()
        return turn === 'closed' ? undefined : await unpackFile(run, turn === 'resumed')
      } finally {
        await claim.release()
      }
    },
  })
}

/** Reads every member to its end, so that a limit, a password or damage is met before anything is uploaded. */
async function survey({ progress }: Run, walk: Walk): Promise<{ paths: string[]; skipped: string[] }> {
  await progress.enter('parseSheets')
  const paths: string[] = []
  const skipped: string[] = []
  for await (const { path, chunks } of walk((path) => skipped.push(path))) {
    for await (const _ of chunks()) progress.signal.throwIfAborted()
    paths.push(path)
  }
  if (paths.length === 0) throw new SheetliftError('empty_file', unpackedMessage(paths, skipped))
  return { paths, skipped }
}

async function uploadMembers(run: Run, walk: Walk, total: number, isResumed: boolean): Promise<void> {
  const { platform, progress } = run
  const files = new MemberFiles(run)
  await progress.enter('addingRecords')
  if (isResumed) await files.resume()
  let stored = 0
  try {
    for await (const { path, name, chunks } of walk(() => {})) {
      const content = await spoolStream(chunks(), progress.signal)
      await files.store(name, content).finally(() => content.close())
      platform.settings.log(`Uploaded ${path}`)
      progress.advance(++stored / total)
    }
  } catch (cause) {
    const state = `${stored} of ${total} files were uploaded; a new job for the archive uploads the rest.`
    throw new SheetliftError('delivery_failed', `${messageOf(cause)} ${state}`, { cause })
  }
}
