import { limitError } from '@sheetlift/core'
import { USUAL_MOST_RATIO, usualUnzippedLimit } from '@sheetlift/zip'
import { type ArchiveLimits, archiveRules } from './options'

/** What one file may unpack to. The archives within it draw on the same allowance. */
export class Allowance {
  private bytes = 0
  private members = 0

  constructor(
    private readonly limits: ArchiveLimits,
    private readonly fileSize: number,
  ) {}

  takeBytes(count: number): void {
    const limit = this.limits.maxUnzippedSize ?? usualUnzippedLimit(this.fileSize)
    this.bytes += count
    if (this.bytes > limit) throw limitError('maxUnzippedSize', limit, 'The file unpacks to more than', 'bytes')
  }

  takeMembers(count: number): void {
    const limit = this.limits.maxMembers ?? archiveRules.maxMembers.default
    this.members += count
    if (this.members > limit) throw limitError('maxMembers', limit, 'The file holds more than', 'files')
  }

  /** The outermost archive is at depth 1. */
  checkDepth(depth: number): void {
    const limit = this.limits.maxArchiveDepth ?? archiveRules.maxArchiveDepth.default
    if (depth > limit) throw limitError('maxArchiveDepth', limit, 'The archives are nested deeper than', 'levels')
  }

  /** The size that a reader's limits may grow with: what is unpacked, as far as ordinary data packs. */
  sizeForLimits(unpacked = this.bytes): number {
    return Math.min(unpacked, USUAL_MOST_RATIO * this.fileSize)
  }
}
