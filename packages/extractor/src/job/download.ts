import type { Flatfile } from '@flatfile/api'
import { ByteSpool } from '@sheetlift/spool'
import type { Platform } from '../platform/client'
import { RequestError } from '../platform/errors'
import { backoff, sleep, withRetries } from '../platform/retry'

/** Gives all of a file's bytes or none. The caller closes the spool. */
export async function download(platform: Platform, file: Flatfile.File_, signal: AbortSignal): Promise<ByteSpool> {
  const { size } = await whenUploaded(platform, file, signal)
  const attempt = async () => {
    const spool = new ByteSpool()
    try {
      for await (const chunk of platform.download(file.id, signal)) spool.append(chunk)
      // A proxy can end a cut-off body cleanly, and half an HTML file still parses.
      if (spool.size < size) throw new RequestError(`only ${spool.size} of its ${size} bytes arrived`, 'ended')
      return spool
    } catch (error) {
      spool.close()
      throw error
    }
  }
  return withRetries(platform.settings, 'download the file', attempt, { signal })
}

/** `file:created` may mark the start of an upload. Waits for as long as bytes keep coming. */
export async function whenUploaded(
  platform: Platform,
  known: Flatfile.File_,
  signal?: AbortSignal,
): Promise<Flatfile.File_> {
  const { settings } = platform
  let file = known
  for (let idleLooks = 0; file.bytesReceived < file.size && file.status === 'partial'; ) {
    if (idleLooks > settings.maxRetries) break
    await sleep(backoff(settings, idleLooks), signal)
    const latest = await platform.getFile(file.id)
    idleLooks = latest.bytesReceived > file.bytesReceived ? 0 : idleLooks + 1
    file = latest
  }
  return file
}
