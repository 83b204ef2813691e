import { createHash, randomUUID } from 'node:crypto'
import type { Flatfile } from '@flatfile/api'
import { excerpt } from '@sheetlift/core'
import type { ByteSpool } from '@sheetlift/spool'
import type { Run } from '../job/context'
import { sendForJson } from '../platform/http'
import { backoff, sleep, withRetries } from '../platform/retry'

const FILES_PER_PAGE = 100
const TOO_MANY_REQUESTS = 429

/**
 * Stores each member of an archive as one file of its space. An upload has no idempotency key and a file has no
 * metadata, so in doubt a member is known by its name and its bytes, among the files no older than the archive.
 */
export class MemberFiles {
  /** Each file stands for one member, so that two members that are alike both arrive. */
  private readonly accountedFor: Set<string>
  private ofEarlierRuns: Flatfile.File_[] = []

  constructor(private readonly run: Run) {
    this.accountedFor = new Set([run.file.id])
  }

  async resume(): Promise<void> {
    this.ofEarlierRuns = await this.recentFiles()
  }

  async store(name: string, content: ByteSpool): Promise<void> {
    const { platform, progress } = this.run
    const attempts = () =>
      withRetries(
        platform.settings,
        `upload "${excerpt(name)}"`,
        async (lastError) => {
          const mayBeStored = lastError && lastError.fate !== 'refused' && lastError.status !== TOO_MANY_REQUESTS
          return (mayBeStored && (await this.findOnceSettled(name, content))) || this.upload(name, content)
        },
        { signal: progress.signal },
      )
    this.accountedFor.add((await this.find(this.ofEarlierRuns, name, content)) ?? (await attempts()))
  }

  /** Goes past the SDK, whose form holds the whole file in memory. */
  private async upload(name: string, content: ByteSpool): Promise<string> {
    const { platform, progress, file, job, environmentId = job.environmentId ?? '' } = this.run
    const boundary = `sheetlift-${randomUUID()}`
    const part = (key: string) => `--${boundary}\r\nContent-Disposition: form-data; name="${key}"`
    const fields = Object.entries({ spaceId: file.spaceId, environmentId, mode: 'import' })
    const start = Buffer.from(
      fields.map(([key, value]) => `${part(key)}\r\n\r\n${value}\r\n`).join('') +
        `${part('file')}; filename="${name.replaceAll('"', '\\"')}"\r\nContent-Type: ${mediaTypeOf(name)}\r\n\r\n`,
    )
    const end = Buffer.from(`\r\n--${boundary}--\r\n`)
    const headers = {
      'Content-Type': `multipart/form-data; boundary=${boundary}`,
      'Content-Length': `${start.length + content.size + end.length}`,
    }
    async function* stream(): AsyncGenerator<Uint8Array> {
      yield start
      // The spool may reuse a chunk's memory before the socket has sent it.
      for (const chunk of content.chunks()) yield Buffer.from(chunk)
      yield end
    }
    const { data } = await sendForJson({ ...platform.request('POST', 'files', headers, progress.signal), stream })
    return (data as Flatfile.File_).id
  }

  private async findOnceSettled(name: string, content: ByteSpool): Promise<string | undefined> {
    const { platform, progress } = this.run
    const deadline = performance.now() + platform.settings.settleMs
    for (let looks = 0; ; looks++) {
      const timeLeft = deadline - performance.now()
      const found = await this.find(await this.recentFiles(), name, content)
      if (found || timeLeft <= 0) return found
      await sleep(Math.min(backoff(platform.settings, looks), timeLeft), progress.signal)
    }
  }

  private async find(files: Flatfile.File_[], name: string, content: ByteSpool): Promise<string | undefined> {
    const { platform, progress } = this.run
    for (const file of files) {
      const isAlike = file.name === name && file.size === content.size && !(file.bytesReceived < file.size)
      if (!isAlike || this.accountedFor.has(file.id)) continue
      const stored = await withRetries(platform.settings, `check the upload of "${excerpt(name)}"`, () =>
        digestOf(platform.download(file.id, progress.signal)),
      )
      if (stored === (await digestOf(content.chunks()))) return file.id
    }
    return undefined
  }

  private async recentFiles(): Promise<Flatfile.File_[]> {
    const { platform, file: archive } = this.run
    const files = new Map<string, Flatfile.File_>()
    for (let pageNumber = 1; ; pageNumber++) {
      const query = { spaceId: archive.spaceId, pageSize: FILES_PER_PAGE, pageNumber }
      const page = await platform.call('list the files', (api, options) => api.files.list(query, options))
      // A platform may cap the size of a page, or give the same page again.
      if (page.every(({ id }) => files.has(id))) break
      for (const file of page) files.set(file.id, file)
    }
    return [...files.values()].filter(({ createdAt, mode }) => createdAt >= archive.createdAt && mode !== 'export')
  }
}

/** The platform extracts these itself, and may go by the type. */
function mediaTypeOf(name: string): string {
  if (/\.csv$/i.test(name)) return 'text/csv'
  return /\.tsv$/i.test(name) ? 'text/tab-separated-values' : 'application/octet-stream'
}

async function digestOf(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<string> {
  const hash = createHash('sha256')
  for await (const chunk of chunks) hash.update(chunk)
  return hash.digest('hex')
}
