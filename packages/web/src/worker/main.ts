import { messageOf, SheetliftError } from '@sheetlift/core'
import { type Calls, calls } from './calls'
import { lineOf } from './content'
import type { Failure, Job, Reply, Request, Source } from './protocol'

const SLICE_MS = 30
const newest = new Map<string, number>()
const reply = (message: Reply): void => self.postMessage(message)

self.onmessage = async ({ data: { id, name, args } }: MessageEvent<Request>) => {
  newest.set(name, id)
  try {
    reply({ id, value: await calls[name as keyof Calls](args as never, jobFor(id, name)) })
  } catch (error) {
    reply({ id, failure: await failureOf(error, (args as { source?: Source }).source) })
  }
}

function jobFor(id: number, name: string): Job {
  let sliceStart = performance.now()
  return {
    async pause(progress) {
      if (performance.now() - sliceStart > SLICE_MS) {
        if (progress !== undefined) reply({ id, progress })
        await new Promise((resolve) => setTimeout(resolve))
        sliceStart = performance.now()
      }
      if (newest.get(name) !== id) throw new Error('A newer call took over.')
    },
  }
}

async function failureOf(error: unknown, source?: Source): Promise<Failure> {
  const message = messageOf(error)
  if (!(error instanceof SheetliftError) || !error.line || !source) return { message }
  return { message, line: error.line, excerpt: await lineOf(source, error.line, error.column).catch(() => undefined) }
}
