import { check } from '../checks'
import { type Call, data, fieldsOf, matches, pageOf, type Reply, route, success } from '../http'
import type { Ack, HostJob } from '../model'
import { now, type Platform, patch } from '../platform'

export const jobRoutes = {
  'jobs.create': route('POST', '/v1/jobs', create),
  'jobs.list': route('GET', '/v1/jobs', list),
  'jobs.get': route('GET', '/v1/jobs/:id', ({ platform, id }) => data(present(platform.jobs.find(id)))),
  'jobs.delete': route('DELETE', '/v1/jobs/:id', ({ platform, id }) => {
    platform.jobs.delete(platform.jobs.find(id).id)
    return success()
  }),
  'jobs.execute': route('POST', '/v1/jobs/:id/execute', ({ platform, id }) => {
    execute(platform, platform.jobs.find(id))
    return success()
  }),
  'jobs.ack': route('POST', '/v1/jobs/:id/ack', ack),
  'jobs.complete': route('POST', '/v1/jobs/:id/complete', (call) => finish(call, 'complete')),
  'jobs.fail': route('POST', '/v1/jobs/:id/fail', (call) => finish(call, 'failed')),
  'jobs.cancel': route('POST', '/v1/jobs/:id/cancel', (call) => finish(call, 'canceled')),
}

const present = (job: HostJob) => ({ ...job, acks: undefined })

function create(call: Call): Reply {
  const { platform } = call
  const fields = fieldsOf<HostJob & { trigger: string }>(call)
  const { type, operation, source } = fields
  check(type && operation && source, 'type, operation and source are required')
  const { spaceId, environmentId } = platform.context
  const job: HostJob = {
    status: 'created',
    spaceId,
    environmentId,
    ...(type === 'file' && { fileId: platform.files.find(source).file.id }),
    ...fields,
    ...platform.newResource('jb'),
    type,
    operation,
    source,
    acks: [],
  }
  platform.jobs.set(job.id, job)
  if (fields.trigger === 'immediate') execute(platform, job)
  return data(present(job))
}

function list({ platform, query }: Call): Reply {
  const jobs = [...platform.jobs.values()].filter((job) => {
    const { environmentId, spaceId, fileId, parentId, source } = job
    if (parentId && query.get('excludeChildJobs') === 'true') return false
    return matches(query, { environmentId, spaceId, fileId, parentId, source, workbookId: source })
  })
  if (query.get('sortDirection') === 'desc') jobs.reverse()
  const { skip, take } = pageOf(query, 20)
  return data(jobs.slice(skip, skip + take).map(present))
}

/** Each call raises the event again, as a repeated request may on the platform. */
function execute(platform: Platform, job: HostJob): void {
  if (job.status === 'created') patch(job, { status: 'ready' })
  const { id: jobId, type, operation, source, fileId, info, input } = job
  platform.raise({
    topic: 'job:ready',
    domain: 'job',
    context: { jobId, ...(fileId && { fileId }), ...(/^(workbook|sheet)$/.test(type) && { [`${type}Id`]: source }) },
    payload: { job: `${type}:${operation}`, domain: type, operation, status: 'ready', info, isPart: false, input },
  })
}

function ack(call: Call): Reply {
  const job = call.platform.jobs.find(call.id)
  const { progress, info } = fieldsOf<Ack>(call)
  check(
    progress === undefined || (Number.isInteger(progress) && progress >= 0 && progress <= 100),
    'progress must be a whole number from 0 to 100',
  )
  job.acks.push({ progress, info })
  // An ack that lands late does not reopen the job.
  if (!job.finishedAt) patch(job, { status: 'executing', progress, info, startedAt: job.startedAt ?? now() })
  return data(present(job))
}

function finish(call: Call, status: string): Reply {
  const { info, outcome } = fieldsOf<HostJob>(call)
  const progress = status === 'complete' ? 100 : undefined
  return data(present(patch(call.platform.jobs.find(call.id), { status, progress, info, outcome, finishedAt: now() })))
}
