import type { Flatfile } from '@flatfile/api'
import { messageOf } from '@sheetlift/core'
import type { Platform } from '../platform/client'
import { withRetries } from '../platform/retry'
import type { JobKind } from './context'
import { closeJob, isWaiting, markFileFailed } from './status'
import { takeTurn } from './turns'

/** The operations that have answered an event. Every handler of a listener is given the same event object. */
const answered = new WeakMap<object, Set<string>>()

/** For a job that a plugin made on `file:created`, that plugin's file pattern. A user's job has none. */
export function uploadPatternOf(job: Flatfile.Job): string | undefined {
  return job.input?.sheetlift?.pattern
}

/** Makes and executes the job for a new file. Gives its id, unless the file is not ours or has a job already. */
export async function startJob(
  platform: Platform,
  { operation, matches, pattern, takesLeftover }: JobKind,
  fileId: string,
  event: object,
): Promise<string | undefined> {
  const file = await platform.getFile(fileId)
  if (file.mode === 'export' || !matches(file.name)) return undefined
  const operations = answered.get(event) ?? new Set()
  if (operations.has(operation)) return undefined
  if (takesLeftover && (operations.size > 0 || !(await takesLeftover(platform, file)))) return undefined
  answered.set(event, operations.add(operation))

  return takeTurn(`start ${platform.url} ${fileId} ${operation}`, async () => {
    let jobId: string | undefined
    try {
      jobId = await jobToExecute(platform, file, operation, pattern)
      if (jobId) await execute(platform, jobId)
      return jobId
    } catch (error) {
      await markFileFailed(platform, fileId)
      // Without a job to carry the cause, the listener's log is the only place for it.
      if (!jobId) throw error
      await closeJob(platform, jobId, 'fail', messageOf(error))
      return undefined
    }
  })
}

async function jobToExecute(
  platform: Platform,
  file: Flatfile.File_,
  operation: string,
  pattern: string,
): Promise<string | undefined> {
  const list = async () => (await listJobs(platform, file))?.filter((job) => job.operation === operation)
  const earlier = await list()
  if (earlier === undefined && file.workbookId) return undefined
  if (earlier?.length) return isForgotten(platform, earlier[0]) ? earlier[0].id : undefined

  const input = { sheetlift: { version: 1, pattern } }
  const config: Flatfile.JobConfig = {
    type: 'file',
    operation,
    status: 'ready',
    source: file.id,
    fileId: file.id,
    input,
  }
  let unsure = false
  const created = await withRetries(platform.settings, 'create the job', async (lastError) => {
    unsure = lastError !== undefined
    const adopted = unsure ? (await list())?.[0] : undefined
    return adopted ?? platform.once((api, options) => api.jobs.create(config, options))
  })

  // Another process may have had the same event. Should both jobs run after all, they still make one workbook.
  const [first = created] = (earlier && (await list())) ?? []
  if (first.id === created.id) return created.id
  await platform
    .call('delete a second job for the file', (api, options) => api.jobs.delete(created.id, options))
    .catch((error) => platform.settings.log(messageOf(error)))
  // After a failed create the first job may be ours as well, and then nobody else would execute it.
  return unsure && isWaiting(first) ? first.id : undefined
}

/** Its process ended between creating and executing it. */
function isForgotten({ settings }: Platform, job: Flatfile.Job): boolean {
  return isWaiting(job) && Date.now() - Number(job.createdAt) > settings.requestTimeoutMs
}

/** The file's jobs, those under way first and then the oldest. `undefined` if the platform will not tell. */
export async function listJobs(platform: Platform, file: Flatfile.File_): Promise<Flatfile.Job[] | undefined> {
  // Older SDKs drop `source`, and would get only the first page of the space's jobs.
  const query = { spaceId: file.spaceId, source: file.id, fileId: file.id }
  try {
    const jobs = await platform.call('list the jobs', (api, options) => api.jobs.list(query, options))
    return jobs
      .filter((job) => job.source === file.id)
      .sort(
        (a, b) =>
          Number(isWaiting(a)) - Number(isWaiting(b)) ||
          Number(a.createdAt) - Number(b.createdAt) ||
          (a.id < b.id ? -1 : 1),
      )
  } catch (error) {
    platform.settings.log(messageOf(error))
    return undefined
  }
}

async function execute(platform: Platform, jobId: string): Promise<void> {
  const hasStarted = async () => !isWaiting(await platform.getJob(jobId))
  try {
    await withRetries(platform.settings, 'execute the job', async (lastError) => {
      if (lastError && (await hasStarted())) return
      await platform.once((api, options) => api.jobs.execute(jobId, options))
    })
  } catch (error) {
    if (!(await hasStarted().catch(() => false))) throw error
  }
}
