import type { Flatfile } from '@flatfile/api'
import { deliveryError } from '../platform/errors'
import { backoff, sleep } from '../platform/retry'
import type { Rival } from '../workbook/file-workbooks'
import type { Run } from './context'
import { uploadPatternOf } from './start'
import { findJob, isStopped, watchJob } from './status'

export const MAX_ROUNDS = 20

/**
 * Creates the one workbook of the job, or gives `undefined` when another run has delivered it.
 *
 * The platform has no lock, so a run creates its workbook, looks for others, and withdraws if it sees any.
 * Of two runs, the one that looks last sees both workbooks: they cannot both go on.
 */
export async function claimWorkbook(run: Run, sheets: Flatfile.SheetConfig[]): Promise<Flatfile.Workbook | undefined> {
  const { platform, progress, workbooks } = run
  /** Workbooks of earlier extractions. Users may have worked on them, so they stay. */
  const earlier = new Set<string>()
  const rivals = async () => (await workbooks.rivals()).filter(({ workbookId }) => !earlier.has(workbookId))

  for (let round = 0; round < MAX_ROUNDS; round++) {
    let unfinished: Rival | undefined
    for (const rival of await rivals()) {
      const job = await findJob(platform, rival.jobId)
      if (job?.status === 'complete' && (await servesThisJob(run, rival))) return undefined
      if (!job || job.status === 'complete') earlier.add(rival.workbookId)
      else if (isStopped(job)) await workbooks.delete(rival.workbookId)
      else unfinished ??= rival
    }
    if (unfinished) {
      await waitFor(run, unfinished)
      continue
    }
    if (round > 0) await progress.throwIfStopped()
    const workbook = await progress.during('createWorkbook', workbooks.create(sheets, run.environmentId))
    if ((await rivals()).length === 0) return workbook
    await workbooks.discard()
    await sleep(backoff(platform.settings, round), progress.signal)
  }
  throw deliveryError('create the workbook', 'other listeners keep making one for the same file')
}

/** A job extracts its file anew, unless it stems from the same event as the finished run, or began together with it. */
async function servesThisJob({ platform, job, file }: Run, finished: Rival): Promise<boolean> {
  if (finished.jobId === job.id || uploadPatternOf(job) !== undefined) return true
  const predatesThisRun = finished.workbookId === file.workbookId || finished.createdAt < job.createdAt
  return !predatesThisRun && (await platform.getFile(file.id)).workbookId === finished.workbookId
}

async function waitFor({ platform, job, progress, workbooks }: Run, rival: Rival): Promise<void> {
  // Our own acks would pass for the rival's signs of life.
  if (rival.jobId === job.id) await progress.pause()
  const isClear = async () => {
    // The rival may in turn be waiting on a workbook of ours whose creation landed late.
    await workbooks.discard()
    return !(await workbooks.rivals()).some(({ workbookId }) => workbookId === rival.workbookId)
  }
  const end = await watchJob(platform, rival.jobId, { signal: progress.signal, isClear })
  if (end === 'silent') await workbooks.delete(rival.workbookId)
}
