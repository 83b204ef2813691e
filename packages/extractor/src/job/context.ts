import type { Flatfile } from '@flatfile/api'
import type { Warning } from '@sheetlift/core'
import type { Platform } from '../platform/client'
import type { FileWorkbooks } from '../workbook/file-workbooks'
import type { Progress } from './progress'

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
  /** The file is linked to a whole workbook, and only the job remains to be completed. */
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
