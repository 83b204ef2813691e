import { SheetliftError } from '@sheetlift/core'
import { failureText, partsOfError } from '../ui/wording'
import { takeAnswer } from './ask-page'
import { lineOf } from './content'
import type { Answer, Failure, Job, Reply, Request, Source } from './protocol'

const SLICE_MS = 30
const newest = new Map<string, number>()
const reply = (message: Reply): void => self.postMessage(message)

type AnyCalls = Record<string, (args: never, job: Job) => unknown>

export function serve(calls: AnyCalls): void {
  Object.assign(self, { library })
  self.onmessage = ({ data }: MessageEvent<Request | Answer>) =>
    'answers' in data ? takeAnswer(data) : run(calls, data)
}

/** The build puts this in place of a heavy library's `require`. A reader cannot wait, so the page starts a new worker. */
function library(name: string): unknown {
  const { libraries } = self as unknown as { libraries: Record<string, unknown> }
  if (libraries[name]) return libraries[name]
  reply({ lacks: name })
  throw new Error(`The library for ${name} is not loaded.`)
}

async function run(calls: AnyCalls, { id, name, args }: Request): Promise<void> {
  newest.set(name, id)
  try {
    reply({ id, value: await calls[name](args as never, jobFor(id, name)) })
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
  const parts = partsOfError(error)
  const said = { message: failureText(parts), parts }
  if (!(error instanceof SheetliftError) || !error.line || !source) return said
  return { ...said, line: error.line, excerpt: await lineOf(source, error.line, error.column).catch(() => undefined) }
}
