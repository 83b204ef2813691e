import { messageOf } from '@sheetlift/core'
import { RETRY } from '../ui/wording'
import type { Calls } from '../worker/calls'
import type { Answer, Failure, Reply, Request } from '../worker/protocol'
import { startWorker, workerCode } from './start-worker'
import { createStore } from './store'

export type CallName = keyof Calls
export type ArgsOf<Name extends CallName> = Parameters<Calls[Name]>[0]
export type ValueOf<Name extends CallName> = Awaited<ReturnType<Calls[Name]>>
export type Outcome<Value> = { value?: Value; failure?: Failure }

/** A worker that starts when it is needed. `answer` serves what the worker asks of the page. */
export function createEngine(answer?: (question: never) => Promise<unknown>) {
  /** Whether the worker has anything to do, and how far it is, when it can tell. */
  const activity = createStore<{ busy: boolean; progress?: number }>({ busy: false })
  const pending = new Map<number, { request: Request; settle(outcome: Outcome<unknown>): void }>()
  const libraries = new Set<string>()
  let lastId = 0
  /** It has no worker while the code is on its way. */
  let run: { worker?: Worker } | undefined

  /** Also in place of a worker that lacks a library. The new one gets the calls that are not yet answered. */
  async function start(): Promise<void> {
    run?.worker?.terminate()
    const own: typeof run = {}
    run = own
    try {
      const code = await workerCode(libraries)
      if (run !== own) return
      const worker = startWorker(code)
      own.worker = worker
      worker.onmessage = ({ data }) => run === own && receive(data, worker)
      worker.onerror = (event) => {
        if (run !== own) return
        // Only a worker that could not start gives no message.
        if (event.message) end(`The conversion stopped unexpectedly. Press ${RETRY} to try again.`)
        else end('The file cannot be read, because this page does not allow a worker (worker-src blob:).')
      }
      for (const { request } of pending.values()) worker.postMessage(request)
    } catch (error) {
      libraries.clear()
      if (run === own) end(`The reader for this file could not be loaded. Load the page again. ${messageOf(error)}`)
    }
  }

  async function receive(reply: Reply, worker: Worker): Promise<void> {
    if ('lacks' in reply) {
      libraries.add(reply.lacks)
      return start()
    }
    if ('question' in reply) {
      const send = (outcome: Omit<Answer, 'answers'>) => worker.postMessage({ answers: reply.id, ...outcome })
      return answer?.(reply.question as never)
        .then((value) => send({ value }))
        .catch((error) => send({ error: messageOf(error) }))
    }
    if ('progress' in reply) return activity.set({ busy: true, progress: reply.progress })
    pending.get(reply.id)?.settle(reply)
    pending.delete(reply.id)
    if (pending.size === 0) activity.set({ busy: false })
  }

  /** Ends the worker, and with it the rows that it holds. The next call starts another. */
  function end(message = `Stopped. Press ${RETRY} to start again.`): void {
    run?.worker?.terminate()
    run = undefined
    for (const { settle } of pending.values()) settle({ failure: { message } })
    pending.clear()
    activity.set({ busy: false })
  }

  /** Runs one of the worker's `calls`. It never rejects. */
  function call<Name extends CallName>(name: Name, args: ArgsOf<Name>): Promise<Outcome<ValueOf<Name>>> {
    return new Promise((resolve) => {
      const request: Request = { id: ++lastId, name, args }
      if (pending.size === 0) activity.set({ busy: true })
      pending.set(request.id, { request, settle: resolve as (outcome: Outcome<unknown>) => void })
      if (run) run.worker?.postMessage(request)
      else start()
    })
  }

  return { activity, call, end, stopWork: () => void (pending.size > 0 && end()) }
}

export type Engine = ReturnType<typeof createEngine>
