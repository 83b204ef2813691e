import { randomUUID } from 'node:crypto'
import type { Flatfile } from '@flatfile/api'
import type { Platform } from '../platform/client'
import { refusalOf } from '../platform/errors'
import { listedSize } from '../platform/listed-size'
import { withRetries } from '../platform/retry'

/** The operation that takes any format. It competes with every other for a file's one workbook. */
export const AUTO_OPERATION = 'extract-plugin-auto'

/** Kept in a workbook's metadata. It is all that listener processes know of each other. */
interface Mark {
  version: 1
  fileId: string
  operation: string
  jobId: string
  runId: string
}

/** A workbook that another run made for the same file, under the same operation or one that competes with it. */
export interface Rival {
  workbookId: string
  jobId: string
  createdAt: Date
}

function markOf(workbook: Flatfile.Workbook): Mark | undefined {
  return workbook.metadata?.sheetlift
}

/** The workbooks of one file and operation, as one run of a job sees them. */
export class FileWorkbooks {
  private readonly name: string
  private readonly mark: Mark
  private readonly own = new Set<string>()
  /** A create failed in a way that may have left a workbook whose id never came back. */
  private mayHaveStrays = false
  private seenBefore = new Set<string>()
  private hasLinked = false

  constructor(
    private readonly platform: Platform,
    private readonly file: Flatfile.File_,
    operation: string,
    jobId: string,
  ) {
    this.name = `[file] ${file.name}`
    this.mark = { version: 1, fileId: file.id, operation, jobId, runId: randomUUID() }
  }

  async rivals(): Promise<Rival[]> {
    const { fileId, operation, runId } = this.mark
    const workbooks = await this.list()
    if (!this.mayHaveStrays) this.seenBefore = new Set(workbooks.map(({ id }) => id))
    return workbooks.flatMap((workbook) => {
      const mark = markOf(workbook)
      const competes = mark?.operation === operation || [mark?.operation, operation].includes(AUTO_OPERATION)
      const isRival = mark?.fileId === fileId && competes && mark.runId !== runId
      return isRival ? [{ workbookId: workbook.id, jobId: mark.jobId, createdAt: workbook.createdAt }] : []
    })
  }

  async link(workbookId: string): Promise<void> {
    this.hasLinked = true
    await this.platform.call('link the file to its workbook', (api, options) =>
      api.files.update(this.file.id, { workbookId }, options),
    )
  }

  /** After `discard`, gives the file back its former workbook, or else that of its last extraction. */
  async restoreLink(): Promise<void> {
    const { id, workbookId: former } = this.file
    if (!this.hasLinked || !former) return
    const [{ workbookId: current }, workbooks] = await Promise.all([this.platform.getFile(id), this.list()])
    const exists = (workbookId?: string) => workbooks.some((workbook) => workbook.id === workbookId)
    if (exists(current)) return
    const earlier = exists(former) ? former : (await this.rivals()).at(-1)?.workbookId
    if (earlier) await this.link(earlier)
  }

  async create(sheets: Flatfile.SheetConfig[], environmentId: string | undefined): Promise<Flatfile.Workbook> {
    const config: Flatfile.CreateWorkbookConfig = {
      name: this.name,
      labels: ['file'],
      spaceId: this.file.spaceId,
      environmentId,
      sheets,
      treatments: ['EXTRACTED_FROM_SOURCE'],
      metadata: { sheetlift: this.mark },
    }
    const workbook = await withRetries(this.platform.settings, 'create the workbook', async (lastError) => {
      // What the failed attempt made is deleted, not adopted: it may be half made.
      if (lastError) await this.discard()
      try {
        return await this.platform.once((api, options) => api.workbooks.create(config, options))
      } catch (error) {
        this.mayHaveStrays ||= refusalOf(error) === undefined
        throw error
      }
    })
    this.own.add(workbook.id)
    return workbook
  }

  /** Deletes every workbook of this run, or all but one. */
  async discard(keepId?: string): Promise<void> {
    for (const id of this.own) if (id !== keepId) await this.delete(id)
    if (!this.mayHaveStrays) return
    const namesakes = await this.list({ name: this.name })
    const marksAreLost = namesakes.some((workbook) => workbook.id === keepId && !markOf(workbook))
    for (const workbook of namesakes) {
      if (workbook.id === keepId) continue
      const isStray = marksAreLost ? await this.isUnmarkedStray(workbook) : markOf(workbook)?.runId === this.mark.runId
      if (isStray) await this.delete(workbook.id)
    }
  }

  async delete(workbookId: string): Promise<void> {
    try {
      await this.platform.call(`delete the unfinished workbook ${workbookId}`, (api, options) =>
        api.workbooks.delete(workbookId, options),
      )
    } catch (error) {
      if (refusalOf(error) !== 404) throw error
    }
    this.own.delete(workbookId)
  }

  /** Where marks are not kept, a stray is a namesake that is new and empty. */
  private async isUnmarkedStray({ id, name, sheets = [] }: Flatfile.Workbook): Promise<boolean> {
    if (name !== this.name || this.seenBefore.has(id) || sheets.length === 0) return false
    return (await listedSize(this.platform, 'list the records of a second workbook', sheets[0].id, [0])) === 0
  }

  /** By default the whole space's, since a file or its workbook may be renamed between two runs. */
  private list(filter: Flatfile.ListWorkbooksRequest = { includeSheets: false }): Promise<Flatfile.Workbook[]> {
    const query = { spaceId: this.file.spaceId, ...filter }
    return this.platform.call('list the workbooks', (api, options) => api.workbooks.list(query, options))
  }
}
