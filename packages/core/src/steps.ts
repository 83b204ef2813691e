import { SheetliftError } from './errors'
import type { Steps } from './model'

export function runSteps<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}

/** Runs steps that may wait. `between` follows each step, and may pause the work or end it by throwing. */
export async function awaitSteps<Result>(steps: Steps<Result>, between?: () => Promise<void> | void): Promise<Result> {
  let step = steps.next()
  while (!step.done) {
    try {
      if (step.value) await step.value()
      const pause = between?.()
      if (pause) await pause
    } catch (error) {
      // Closing the steps lets a reader free what it holds, which may take waiting too.
      for (let last = steps.return(undefined as Result); !last.done; last = steps.next()) await last.value?.()
      throw error
    }
    step = steps.next()
  }
  return step.value
}

/** The result of asynchronous work, as a step. `kind` names the file for a caller that cannot wait: "A PDF". */
export function* waitFor<Result>(kind: string, work: () => Promise<Result>): Steps<Result> {
  let outcome: PromiseSettledResult<Result> | undefined
  yield async () => {
    ;[outcome] = await Promise.allSettled([(async () => work())()])
  }
  if (!outcome) {
    throw new SheetliftError(
      'invalid_input',
      `${kind} cannot be read by a synchronous call. Use extract or readSheets.`,
    )
  }
  if (outcome.status === 'rejected') throw outcome.reason
  return outcome.value
}
