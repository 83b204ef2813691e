import { checkOptions } from '@sheetlift/core'
import { createUnpacker, type ExtractorPlugin, type UnpackerOptions } from '@sheetlift/extractor'
import { type ArchiveLimits, archiveRules } from './options'
import { packedFiles } from './packed-files'

export * from './parser'

export interface ZipExtractorOptions extends ArchiveLimits, UnpackerOptions {}

/**
 * Uploads each file in a `.zip`, `.gz`, `.tgz` or `.tar` to the same space, where the platform or another plugin
 * extracts it.
 *
 * @example
 * listener.use(ZipExtractor())
 */
export function ZipExtractor(options?: ZipExtractorOptions): ExtractorPlugin {
  const limits = checkOptions<ArchiveLimits>(options, archiveRules)
  return createUnpacker(
    {
      type: 'zip',
      match: ['zip', 'gz', 'gzip', 'tgz', 'tar'],
      unpack: (source, context) => packedFiles(source, context, limits),
    },
    options,
  )
}

/** The other name that Flatfile's plugin has. */
export const zipExtractorPlugin = ZipExtractor
