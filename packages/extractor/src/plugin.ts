import { SheetliftError } from '@sheetlift/core'
import type { Extraction } from './extraction'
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
  function plugin(event: PluginEvent): Promise<void>
  function plugin(listener: PluginListener): void
  function plugin(target: PluginEvent | PluginListener): Promise<void> | void {
    if (isListener(target)) return mount(extraction, target)
    if (typeof target?.topic === 'string') return handleDirectly(extraction, target)
    throw new SheetliftError('invalid_input', 'A plugin takes a listener, as in listener.use(plugin), or an event.')
  }
  return plugin
}

function isListener(target: PluginEvent | PluginListener): target is PluginListener {
  return typeof (target as Partial<PluginListener> | undefined)?.on === 'function'
}

function mount(extraction: Extraction, listener: PluginListener): void {
  // Loading now spares the first file the wait. If it fails, the first event reports why.
  loadSdk().catch(() => {})
  listener.on('file:created', async (event) => {
    await onFileCreated(extraction, event)
  })
  listener.on('job:ready', (event) => onJobReady(extraction, event, afterOtherHandlers(extraction, event)))
}

/** Gives a way to look at a job again once every plugin has had its event. By then a better one has closed it. */
function afterOtherHandlers(extraction: Extraction, event: PluginEvent): (() => void) | undefined {
  // The listener logs what a handler throws, but would reject on this.
  const lookAgain = () =>
    onJobReady(extraction, event).catch((error) => console.error('Error in event listener:', error))
  return (
    event.afterAll && (() => event.afterAll?.(lookAgain, `sheetlift ${extraction.operation} ${extraction.pattern}`))
  )
}

async function handleDirectly(extraction: Extraction, event: PluginEvent): Promise<void> {
  if (event.topic === 'job:ready') return onJobReady(extraction, event)
  if (event.topic !== 'file:created') return
  // No handler is mounted for the job's own event, so the job runs here.
  const jobId = await onFileCreated(extraction, event)
  if (jobId) await runJob(await connect(extraction.settings), extraction, { ...event.context, jobId })
}

async function onFileCreated(extraction: Extraction, event: PluginEvent): Promise<string | undefined> {
  const { fileId } = event.context
  return fileId ? startJob(await connect(extraction.settings), extraction, fileId, event) : undefined
}

async function onJobReady(
  extraction: Extraction,
  { context, payload }: PluginEvent,
  standBack?: () => void,
): Promise<void> {
  if (payload?.operation !== extraction.operation || !context.jobId) return
  await runJob(await connect(extraction.settings), extraction, { ...context, jobId: context.jobId }, standBack)
}
