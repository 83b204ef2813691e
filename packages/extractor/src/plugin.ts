import { SheetliftError } from '@sheetlift/core'
import type { Extraction } from './extraction'
import type { JobKind } from './job/context'
import { extract } from './job/extract'
import { runJob } from './job/run'
import { startJob } from './job/start'
import { connect, loadSdk } from './platform/client'

/** The parts of a `FlatfileEvent` that a plugin reads. */
export interface PluginEvent {
  readonly topic: string
  readonly context: { fileId?: string; jobId?: string; spaceId?: string; environmentId?: string }
  readonly payload?: { operation?: string }
  afterAll?(callback: () => Promise<void>, key?: string): void
}

/** The part of a `FlatfileListener` that a plugin uses. */
export interface PluginListener {
  on(topic: string, callback: (event: PluginEvent) => Promise<void>): unknown
}

/** Give it to `listener.use`, or call it with a `file:created` event to extract that file there and then. */
export interface ExtractorPlugin {
  (event: PluginEvent): Promise<void>
  (listener: PluginListener): void
}

export function operationFor(type: string): string {
  if (typeof type !== 'string' || type === '') {
    throw new SheetliftError('invalid_option', 'type must be a name for the extractor, such as "xml".')
  }
  return `extract-plugin-${type}`
}

export function toPlugin(extraction: Extraction): ExtractorPlugin {
  return jobPlugin({ ...extraction, perform: (run) => extract(run, extraction) })
}

export function jobPlugin(kind: JobKind): ExtractorPlugin {
  function plugin(event: PluginEvent): Promise<void>
  function plugin(listener: PluginListener): void
  function plugin(target: PluginEvent | PluginListener): Promise<void> | void {
    if (isListener(target)) return mount(kind, target)
    if (typeof target?.topic === 'string') return handleDirectly(kind, target)
    throw new SheetliftError('invalid_input', 'A plugin takes a listener, as in listener.use(plugin), or an event.')
  }
  return plugin
}

function isListener(target: PluginEvent | PluginListener): target is PluginListener {
  return typeof (target as Partial<PluginListener> | undefined)?.on === 'function'
}

function mount(kind: JobKind, listener: PluginListener): void {
  // Loading now spares the first file the wait. If it fails, the first event reports why.
  loadSdk().catch(() => {})
  listener.on('file:created', async (event) => {
    const later = kind.takesLeftover && afterOtherHandlers(kind, event, onFileCreated)
    await (later ? later() : onFileCreated(kind, event))
  })
  listener.on('job:ready', (event) => onJobReady(kind, event, afterOtherHandlers(kind, event, onJobReady)))
}

/** Gives a way to put off an event until every plugin has had it. By then a better one has made or closed the job. */
function afterOtherHandlers(
  kind: JobKind,
  event: PluginEvent,
  handle: (kind: JobKind, event: PluginEvent) => Promise<unknown>,
): (() => void) | undefined {
  // The listener logs what a handler throws, but would reject on this.
  const handleNow = async () => {
    await handle(kind, event).catch((error) => console.error('Error in event listener:', error))
  }
  return event.afterAll && (() => event.afterAll?.(handleNow, `sheetlift ${kind.operation} ${kind.pattern}`))
}

async function handleDirectly(kind: JobKind, event: PluginEvent): Promise<void> {
  if (event.topic === 'job:ready') return onJobReady(kind, event)
  if (event.topic !== 'file:created') return
  // No handler is mounted for the job's own event, so the job runs here.
  const jobId = await onFileCreated(kind, event)
  if (jobId) await runJob(await connect(kind.settings), kind, { ...event.context, jobId })
}

async function onFileCreated(kind: JobKind, event: PluginEvent): Promise<string | undefined> {
  const { fileId } = event.context
  return fileId ? startJob(await connect(kind.settings), kind, fileId, event) : undefined
}

async function onJobReady(kind: JobKind, { context, payload }: PluginEvent, standBack?: () => void): Promise<void> {
  if (payload?.operation !== kind.operation || !context.jobId) return
  await runJob(await connect(kind.settings), kind, { ...context, jobId: context.jobId }, standBack)
}
