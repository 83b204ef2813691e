import { define, is, type Rules } from '@sheetlift/core'

/** Each limit holds for a file and all the archives within it together. */
export interface ArchiveLimits {
  /** Bytes that the members unpack to. Default: 250,000,000, or 100 times the size of a larger file. */
  maxUnzippedSize?: number
  /** Files in the archive. Default: 10,000. */
  maxMembers?: number
  /** Archives and e-mails within each other. A `.tar.gz` is two. Default: 5; at most 100. */
  maxArchiveDepth?: number
}

export const archiveRules = {
  maxUnzippedSize: define(is.integer(1), 'bytes that a workbook or an archive inflates to'),
  maxMembers: define(is.integer(1), 'files in an archive or an e-mail', 10_000),
  maxArchiveDepth: define(is.integer(1, 100), 'archives and e-mails within each other', 5),
} satisfies Rules<ArchiveLimits>
