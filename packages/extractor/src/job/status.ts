import type { Flatfile } from '@flatfile/api'
import { messageOf } from '@sheetlift/core'
import type { Platform } from '../platform/client'
import { refusalOf } from '../platform/errors'
import { backoff, sleep } from '../platform/retry'

const MISSED_ACKS = 3
const MAX_POLL_MS = 5_000

export function isStopped({ status }: Flatfile.Job): boolean {
  return status === 'failed' || status === 'canceled'
}

export function isClosed(job: Flatfile.Job): boolean {
  return job.status === 'complete' || isStopped(job)
}

export function isWaiting(job: Flatfile.Job): boolean {
  return job.status !== 'executing' && !isClosed(job)
}

/** Another process had the same event, and has begun. */
export function isTaken({ status, info }: Flatfile.Job): boolean {
  return status === 'executing' && info?.startsWith('plugins.extraction.') === true
}

/** `undefined` for a job that was deleted. */
export async function findJob(platform: Platform, jobId: string): Promise<Flatfile.Job | undefined> {
  try {
    return await platform.getJob(jobId)
  } catch (error) {
    if (refusalOf(error) === 404) return undefined
    throw error
  }
}

/** Waits on a job that another run works on, until it is closed, its acks cease, or `isClear` says so. */
export async function watchJob(
  platform: Platform,
  jobId: string,
  { signal, isClear }: { signal?: AbortSignal; isClear?(): Promise<boolean> } = {},
): Promise<'closed' | 'silent' | 'clear'> {
  const { settings } = platform
  let lastSign = ''
  let lastSignAt = 0
  for (let looks = 0; ; looks++) {
    const job = await findJob(platform, jobId)
    if (!job || isClosed(job)) return 'closed'
    if (await isClear?.()) return 'clear'
    const sign = `${job.progress} ${Number(job.updatedAt)}`
    if (sign !== lastSign) [lastSign, lastSignAt] = [sign, performance.now()]
    else if (performance.now() - lastSignAt > MISSED_ACKS * settings.ackIntervalMs) return 'silent'
    await sleep(Math.min(backoff(settings, looks), settings.ackIntervalMs, MAX_POLL_MS), signal)
  }
}

/** Completes or fails a job. A repeat may be refused because the first try got through, which is a success. */
export async function closeJob(
  platform: Platform,
  jobId: string,
  verb: 'complete' | 'fail',
  message: string,
): Promise<void> {
  const info = verb === 'fail' ? 'plugins.extraction.extractionFailed' : 'files.uploadFile.popovers.extractionCompleted'
  try {
    await platform.call(`${verb} the job`, (api, options) =>
      api.jobs[verb](jobId, { info, outcome: { message } }, options),
    )
  } catch (error) {
    const job = await platform.getJob(jobId).catch(() => undefined)
    if (!job || !(verb === 'fail' ? isClosed(job) : job.status === 'complete')) throw error
  }
}

/** Never throws, so that the job is still closed afterwards. */
export async function markFileFailed(platform: Platform, fileId: string): Promise<void> {
  await platform
    .call('mark the file as failed', (api, options) => api.files.update(fileId, { status: 'failed' }, options))
    .catch((error) => platform.settings.log(messageOf(error)))
}
