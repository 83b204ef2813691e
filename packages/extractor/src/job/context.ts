import type { Flatfile } from '@flatfile/api'
import type { Warning } from '@sheetlift/core'
import type { Settings } from '../options'
import type { Platform } from '../platform/client'
import type { FileWorkbooks } from '../workbook/file-workbooks'
import type { Progress } from './progress'

/** All that sets one plugin apart from another. */
export interface JobKind {
  operation: string
  settings: Settings
  /** The file pattern as text. It tells apart plugins that share an operation. */
  pattern: string
  onFailure?(error: unknown): void
  matches(fileName: string): boolean
  /** A plugin that has this is asked about a new file after every other, and only if none has taken it. */
  takesLeftover?(platform: Platform, file: Flatfile.File_): Promise<boolean>
  /** Gives the message of the job's outcome, or `undefined` if another run has closed the job. */
  perform(run: Run): Promise<string | undefined>
}

/** One process's attempt at one job. */
export interface Run {
  platform: Platform
  job: Flatfile.Job
  environmentId: string | undefined
  /** As it was when the run began. */
  file: Flatfile.File_
  progress: Progress
  workbooks: FileWorkbooks
  warnings: Warning[]
  /** The work is done, and only the job remains to be completed. */
  delivered: boolean
}

export interface Entitlements {
  headerSelection: boolean
  sourceEditor: boolean
  pageSize: number | undefined
}

export async function entitlementsOf({ platform, file }: Run): Promise<Entitlements> {
  const granted = await platform.call("read the space's entitlements", (api, options) =>
    api.entitlements.list({ resourceId: file.spaceId }, options),
  )
  const find = (name: string) => granted.find(({ key }) => key === name)
  const pageSize = Math.floor(Number(find('customRecordsPageSize')?.metadata?.pageSize))
  return {
    headerSelection: find('headerSelection') !== undefined,
    sourceEditor: find('sourceEditor') !== undefined,
    pageSize: pageSize >= 1 ? pageSize : undefined,
  }
}
