import type { Calls } from '../worker/calls'
// Inline, so that a worker can be started again with no network.
import ConvertWorker from '../worker/main?worker&inline'
import type { Failure, Reply, Request } from '../worker/protocol'
import { createStore } from './store'

export type CallName = keyof Calls
export type ArgsOf<Name extends CallName> = Parameters<Calls[Name]>[0]
export type ValueOf<Name extends CallName> = Awaited<ReturnType<Calls[Name]>>
export type Outcome<Value> = { value?: Value; failure?: Failure }

/** Whether the worker has anything to do, and how far it is, when it can tell. */
export const activity = createStore<{ busy: boolean; progress?: number }>({ busy: false })

const pending = new Map<number, (outcome: Outcome<unknown>) => void>()
let lastId = 0
let worker: Worker | undefined = start()

function start(): Worker {
  const started = new ConvertWorker()
  started.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
    if (started !== worker) return
    if ('progress' in reply) return activity.set({ busy: true, progress: reply.progress })
    pending.get(reply.id)?.(reply)
    pending.delete(reply.id)
    if (pending.size === 0) activity.set({ busy: false })
  }
  started.onerror = () => end('The conversion stopped unexpectedly. Press Convert to try again.')
  return started
}

function end(message: string): void {
  worker?.terminate()
  worker = undefined
  for (const settle of pending.values()) settle({ failure: { message } })
  pending.clear()
  activity.set({ busy: false })
}

/** Runs one of the worker's `calls`. It never rejects. */
export function call<Name extends CallName>(name: Name, args: ArgsOf<Name>): Promise<Outcome<ValueOf<Name>>> {
  return new Promise((resolve) => {
    const request: Request = { id: ++lastId, name, args }
    if (pending.size === 0) activity.set({ busy: true })
    pending.set(request.id, resolve as (outcome: Outcome<unknown>) => void)
    worker ??= start()
    worker.postMessage(request)
  })
}

/** Ends a busy worker, and with it the rows that it holds. The next call starts another. */
export function stopWork(): void {
  if (pending.size > 0) end('Stopped. Press Convert to start again.')
}
