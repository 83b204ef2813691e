import type { Flatfile } from '@flatfile/api'
import type { Format, ReaderOptions } from '@sheetlift/core'
import { extractionOf } from './create-extractor'
import { whenUploaded } from './job/download'
import { extract } from './job/extract'
import { listJobs, uploadPatternOf } from './job/start'
import { fileMatcher } from './match'
import type { DeliveryOptions } from './options'
import type { Platform } from './platform/client'
import { withRetries } from './platform/retry'
import { type ExtractorPlugin, jobPlugin } from './plugin'
import { AUTO_OPERATION } from './workbook/file-workbooks'

const HEAD_BYTES = 1 << 16
const PLATFORM_EXTENSIONS = ['csv', 'tsv', 'psv']

export interface FallbackSpec<Options extends ReaderOptions> {
  format: Format<Options>
  /** A file with one of these gets a job whatever it holds. */
  extensions: string[]
  /** Judges any other file by its first bytes. */
  isReadable(head: Uint8Array, fileName: string): boolean
}

/** Makes a plugin for the files that neither the platform nor another plugin extracts. */
export function createFallback<Options extends ReaderOptions>(
  { format, extensions, isReadable }: FallbackSpec<Options>,
  options?: Options & DeliveryOptions,
): ExtractorPlugin {
  const match = extensions.filter((extension) => !PLATFORM_EXTENSIONS.includes(extension))
  const extraction = extractionOf({ type: 'auto', match, format }, options)
  const isTakenByName = extraction.matches
  const isThePlatforms = fileMatcher(PLATFORM_EXTENSIONS)

  return jobPlugin({
    ...extraction,
    matches: (fileName) => isTakenByName(fileName) || !isThePlatforms(fileName),
    async takesLeftover(platform, file) {
      if (await hasOwnPlugin(platform, file)) return false
      if (isTakenByName(file.name)) return true
      // A file that cannot be looked at gets a job, whose outcome tells the user what became of it.
      const head = await headOf(platform, file).catch(() => undefined)
      return !head || isReadable(head, file.name)
    },
    async perform(run) {
      // A plugin of another listener may have made its job a moment after ours.
      const standsBack = uploadPatternOf(run.job) !== undefined && (await hasOwnPlugin(run.platform, run.file))
      return standsBack ? 'Another plugin extracts this file.' : extract(run, extraction)
    },
  })
}

/** The platform is asked, because the other plugin may be Flatfile's, or may have run in another process. */
async function hasOwnPlugin(platform: Platform, file: Flatfile.File_): Promise<boolean> {
  const jobs = (await listJobs(platform, file)) ?? []
  return jobs.some(({ operation }) => operation.startsWith('extract-plugin-') && operation !== AUTO_OPERATION)
}

async function headOf(platform: Platform, file: Flatfile.File_): Promise<Uint8Array> {
  await whenUploaded(platform, file)
  return withRetries(platform.settings, 'download the start of the file', async () => {
    let head = Buffer.alloc(0)
    for await (const chunk of platform.download(file.id)) {
      head = Buffer.concat([head, chunk])
      if (head.length >= HEAD_BYTES) break
    }
    return head.subarray(0, HEAD_BYTES)
  })
}
