import { FlatfileListener } from '@flatfile/listener'
import { SheetliftError } from '@sheetlift/core'
import type { Activity } from './activity'
import type { FaultOptions } from './faults'
import type { HostEvent } from './model'

/** What a Flatfile app exports, and what a plugin is. */
export type ListenerModule = (listener: FlatfileListener) => unknown

export type Mountable = FlatfileListener | ListenerModule

/** Hands events to the mounted listeners. */
export class Listeners {
  private readonly mounted: FlatfileListener[] = []
  private readonly activity: Activity
  private readonly duplicate: FaultOptions['duplicateEvents']
  private mounting: Promise<unknown> = Promise.resolve()
  private commits: Promise<unknown> = Promise.resolve()

  constructor(activity: Activity, duplicate: FaultOptions['duplicateEvents']) {
    this.activity = activity
    this.duplicate = duplicate
  }

  mount(target: Mountable, variables: { apiUrl: string; accessToken: string }): Promise<FlatfileListener> {
    const mounted = toListener(target).then((listener) => {
      listener.setVariables(variables)
      this.mounted.push(listener)
      return listener
    })
    this.mounting = Promise.allSettled([this.mounting, mounted])
    return mounted
  }

  deliver(event: HostEvent): void {
    // Commits wait their turn: a hook that is slower than the inserts would otherwise hold the whole sheet in memory.
    const isCommit = event.topic === 'commit:created'
    const handled = Promise.all([this.mounting, isCommit && this.commits]).then(async () => {
      await Promise.all([this.dispatch(event), this.duplicate === true && this.dispatch(event)])
      if (this.duplicate === 'later') await this.dispatch(event)
    })
    if (isCommit) this.commits = Promise.allSettled([handled])
    this.activity.track(handled)
  }

  unmountAll(): void {
    this.mounted.length = 0
  }

  private dispatch(event: HostEvent): Promise<unknown> {
    return Promise.all(this.mounted.map((listener) => listener.dispatchEvent(structuredClone(event))))
  }
}

async function toListener(target: Mountable): Promise<FlatfileListener> {
  if (typeof target !== 'function') {
    if (typeof target?.dispatchEvent === 'function') return target
    throw new SheetliftError('invalid_option', 'mount() takes a listener, or a function that is handed one')
  }
  const listener = new FlatfileListener()
  await target(listener)
  return listener
}
