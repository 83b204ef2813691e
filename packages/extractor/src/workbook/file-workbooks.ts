import { randomUUID } from 'node:crypto'
import type { Flatfile } from '@flatfile/api'
import type { Platform } from '../platform/client'
import { refusalOf } from '../platform/errors'
import { withRetries } from '../platform/retry'

/** Kept in a workbook's metadata. It is all that listener processes know of each other. */
interface Mark {
  version: 1
  fileId: string
  operation: string
  jobId: string
  runId: string
}

/** A workbook that another run made for the same file and operation. */
export interface Rival {
  workbookId: string
  jobId: string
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
  private namesakesBefore = new Set<string>()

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
    const namesakes = await this.namesakes()
    if (!this.mayHaveStrays) this.namesakesBefore = new Set(namesakes.map(({ id }) => id))
    return namesakes.flatMap((workbook) => {
      const mark = markOf(workbook)
      const isRival = mark?.fileId === fileId && mark.operation === operation && mark.runId !== runId
      return isRival ? [{ workbookId: workbook.id, jobId: mark.jobId }] : []
    })
  }

  /** A run links the file to its workbook only when every row is in, so the link says that a rival has finished. */
  async deliveredBy(rivals: Rival[]): Promise<boolean> {
    if (rivals.length === 0) return false
    const { workbookId } = await this.platform.getFile(this.file.id)
    return rivals.some((rival) => rival.workbookId === workbookId)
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
    const namesakes = await this.namesakes()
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
  private async isUnmarkedStray({ id, sheets = [] }: Flatfile.Workbook): Promise<boolean> {
    if (this.namesakesBefore.has(id) || sheets.length === 0) return false
    const { counts } = await this.platform.call('count the records of a second workbook', (api, options) =>
      api.sheets.getRecordCounts(sheets[0].id, {}, options),
    )
    return counts.total === 0
  }

  private async namesakes(): Promise<Flatfile.Workbook[]> {
    const query = { spaceId: this.file.spaceId, name: this.name }
    const workbooks = await this.platform.call('list the workbooks', (api, options) =>
      api.workbooks.list(query, options),
    )
    return workbooks.filter(({ name }) => name === this.name)
  }
}
