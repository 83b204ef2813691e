import type { Flatfile } from '@flatfile/api'
import { excerpt, messageOf, SheetliftError } from '@sheetlift/core'
import type { Platform } from '../platform/client'
import { FileWorkbooks } from '../workbook/file-workbooks'
import type { JobKind, Run } from './context'
import { Progress } from './progress'
import { uploadPatternOf } from './start'
import { closeJob, findJob, isClosed, isTaken, markFileFailed, watchJob } from './status'
import { takeTurn } from './turns'

/** A parser's error can quote any amount of its file. */
const MAX_CAUSE_LENGTH = 2_500

interface JobContext {
  jobId: string
  fileId?: string
  environmentId?: string
}

/**
 * Takes a job to its end. Throws only when not even the failure could be reported to the platform.
 *
 * Plugins of one type share an operation. Given `standBack`, a plugin calls that instead where another may suit the job better.
 */
export async function runJob(
  platform: Platform,
  kind: JobKind,
  context: JobContext,
  standBack?: () => void,
): Promise<void> {
  const { jobId, environmentId } = context
  const fileId = context.fileId ?? (await platform.getJob(jobId)).source

  await takeTurn(`run ${platform.url} ${fileId} ${kind.operation}`, async () => {
    let run: Run | undefined
    try {
      const lookups = [findJob(platform, jobId), platform.getFile(fileId)] as const
      await Promise.allSettled(lookups)
      const job = await lookups[0]
      if (!job || isClosed(job)) return
      const file = await lookups[1]
      const fit = fitOf(kind, job, file)
      if (fit === 'none') return
      if (fit === 'fallback' && standBack) return standBack()

      const workbooks = new FileWorkbooks(platform, file, kind.operation, jobId)
      let percent = 0
      if (isTaken(job)) {
        if ((await watchJob(platform, jobId)) === 'closed') return
        const silent = await platform.getJob(jobId)
        if (isClosed(silent)) return
        percent = silent.progress ?? 0
        await clearAbandoned(workbooks, jobId)
      }
      const progress = new Progress(platform, jobId, percent)
      run = { platform, job, environmentId, file, progress, workbooks, warnings: [], delivered: false }
      const outcome = await kind.perform(run)
      run.delivered = true
      await progress.pause()
      if (outcome !== undefined) await closeJob(platform, jobId, 'complete', outcome)
    } catch (error) {
      kind.onFailure?.(error)
      await fail(platform, { jobId, fileId }, run, error)
    }
  })
}

/** A job goes to the plugin that made it, whatever the file is called by now. A user's job goes by the name, or to any. */
function fitOf({ pattern, matches }: JobKind, job: Flatfile.Job, file: Flatfile.File_): 'best' | 'fallback' | 'none' {
  const maker = uploadPatternOf(job)
  if (maker === undefined) return matches(file.name) ? 'best' : 'fallback'
  if (maker === pattern) return 'best'
  return matches(file.name) ? 'fallback' : 'none'
}

async function clearAbandoned(workbooks: FileWorkbooks, jobId: string): Promise<void> {
  for (const rival of await workbooks.rivals()) {
    if (rival.jobId === jobId) await workbooks.delete(rival.workbookId)
  }
}

/** Each step is tried whatever became of the one before, so that the job is never left open needlessly. */
async function fail(
  platform: Platform,
  { jobId, fileId }: { jobId: string; fileId: string },
  run: Run | undefined,
  error: unknown,
): Promise<void> {
  let message = excerpt(messageOf(error), MAX_CAUSE_LENGTH)
  platform.settings.log(`Job ${jobId} failed: ${message}`)
  await run?.progress.pause()
  if (!run || run.delivered) {
    // The job may be complete after all, and then its workbook must stay.
    const job = await platform.getJob(jobId).catch(() => undefined)
    if (job?.status === 'complete') return
    if (!job && run) throw error
  }
  try {
    await run?.workbooks.discard()
    await run?.workbooks.restoreLink()
  } catch (cleanUpError) {
    message += ` ${messageOf(cleanUpError)}`
  }

  const rivals = (await run?.workbooks.rivals().catch(() => undefined)) ?? []
  // Another process has come further with this very job, and will close it.
  if (rivals.some((rival) => rival.jobId === jobId)) return
  if (rivals.length === 0) await markFileFailed(platform, fileId)
  if (run?.progress.signal.aborted) return
  await closeJob(platform, jobId, 'fail', message).catch((closeError) => {
    throw new SheetliftError('delivery_failed', `${message} ${messageOf(closeError)}`, { cause: error })
  })
}
