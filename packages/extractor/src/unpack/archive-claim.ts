import { randomUUID } from 'node:crypto'
import type { Flatfile } from '@flatfile/api'
import { messageOf } from '@sheetlift/core'
import { MAX_ROUNDS } from '../job/claim'
import type { Run } from '../job/context'
import { isClosed, isTaken, watchJob } from '../job/status'
import { deliveryError, refusalOf } from '../platform/errors'
import { backoff, sleep } from '../platform/retry'

const CLAIM_OPERATION = 'sheetlift-claim'
const JOBS_PER_PAGE = 100

/** Kept in a claim's input. */
interface Mark {
  version: 1
  jobId: string
  runId: string
}

const markOf = (claim: Flatfile.Job): Mark | undefined => claim.input?.sheetlift

/**
 * The sole right to upload an archive's members. It works as `claimWorkbook` does, but an archive has no workbook,
 * so the token is a job that is never executed.
 */
export class ArchiveClaim {
  private readonly mark: Mark

  constructor(private readonly run: Run) {
    this.mark = { version: 1, jobId: run.job.id, runId: randomUUID() }
  }

  /** `resumed` means that another run may have uploaded members, and `closed` that the job needs no more work. */
  async take(): Promise<'first' | 'resumed' | 'closed'> {
    const { platform, job, file } = this.run
    const config: Flatfile.JobConfig = {
      type: 'file',
      operation: CLAIM_OPERATION,
      status: 'created',
      source: file.id,
      fileId: file.id,
      input: { sheetlift: this.mark },
    }
    let metAnotherRun = false
    for (let round = 0; round < MAX_ROUNDS; round++) {
      await platform.call('claim the archive', (api, options) => api.jobs.create(config, options))
      const jobs = await this.jobsOfFile()
      if (jobs.some((each) => each.id === job.id && isClosed(each))) return 'closed'
      const rivals = jobs.filter((each) => each.operation === CLAIM_OPERATION && !this.isOwn(each))
      if (rivals.length === 0) {
        const hasRun = (each: Flatfile.Job) => each.operation === job.operation && (isTaken(each) || isClosed(each))
        return metAnotherRun || jobs.some(hasRun) ? 'resumed' : 'first'
      }
      await this.deleteOwn()
      for (const rival of rivals) await this.outlast(rival)
      metAnotherRun = true
      await sleep(backoff(platform.settings, round))
    }
    throw deliveryError('claim the archive', 'other listeners keep claiming it')
  }

  /** Never throws: the next run removes a claim whose job is closed. */
  async release(): Promise<void> {
    await this.deleteOwn().catch((error) => this.run.platform.settings.log(messageOf(error)))
  }

  private isOwn(job: Flatfile.Job): boolean {
    return markOf(job)?.runId === this.mark.runId
  }

  /** A create that was repeated may have made several. */
  private async deleteOwn(): Promise<void> {
    for (const job of await this.jobsOfFile()) if (this.isOwn(job)) await this.delete(job)
  }

  private async outlast(rival: Flatfile.Job): Promise<void> {
    const { platform, job } = this.run
    const jobId = markOf(rival)?.jobId ?? job.id
    // A job that was under way when this run began has fallen silent since.
    const isAbandoned = jobId === job.id && isTaken(job) && rival.createdAt <= job.updatedAt
    const isClear = async () => !(await this.jobsOfFile()).some(({ id }) => id === rival.id)
    if (isAbandoned || (await watchJob(platform, jobId, { isClear })) !== 'clear') await this.delete(rival)
  }

  private async delete({ id }: Flatfile.Job): Promise<void> {
    try {
      await this.run.platform.call('release the archive', (api, options) => api.jobs.delete(id, options))
    } catch (error) {
      if (refusalOf(error) !== 404) throw error
    }
  }

  private async jobsOfFile(): Promise<Flatfile.Job[]> {
    const { platform, file } = this.run
    const query = { spaceId: file.spaceId, source: file.id, fileId: file.id, pageSize: JOBS_PER_PAGE }
    const jobs = await platform.call('list the jobs', (api, options) => api.jobs.list(query, options))
    return jobs.filter(({ source }) => source === file.id)
  }
}
