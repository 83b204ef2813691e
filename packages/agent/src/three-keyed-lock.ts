import { checkOptions, is } from '@sheetlift/core'
import type { Evaluator } from './agent'
import { Message } from './message'
import { currentRun, type Run } from './run'
import type { Thread } from './thread'

export interface ThreeKeyedLockOptions {
  /** Asks whether any work remains. */
  evalPrompt?: string
  /** Asks for a summary of what was done. */
  exitPrompt?: string
}

interface Lock {
  /** A `send` that failed or hit the step limit leaves a lock that the next must not take up. */
  run: Run | undefined
  asked: Message
  nextMessageIsSummary: boolean
}

/** Ends a run after three responses with no tool call between them: an answer, a check for work left, a summary. */
export function threeKeyedLockEvaluator(options?: ThreeKeyedLockOptions): Evaluator {
  const {
    evalPrompt = 'Does any work remain? If so, do it now with your tools. If not, say so.',
    exitPrompt = 'Give a summary of what was done.',
  } = checkOptions<ThreeKeyedLockOptions>(options, { evalPrompt: is.text, exitPrompt: is.text })
  const locks = new WeakMap<Thread, Lock>()

  return async ({ thread }, complete) => {
    const run = currentRun(thread)
    const ask = (content: string, nextMessageIsSummary: boolean) => {
      const asked = new Message({ content })
      locks.set(thread, { run, asked, nextMessageIsSummary })
      return thread.send(asked)
    }
    const lock = locks.get(thread)
    if (!lock || lock.run !== run) return ask(evalPrompt, false)

    const history = thread.all()
    const askedAt = history.lastIndexOf(lock.asked)
    // The prompt still waits behind another follow-up.
    if (askedAt < 0) return
    // The history shows calls to unknown tools too, which no event does.
    const isEvaluatingTools = history.slice(askedAt).some(({ toolCalls }) => toolCalls.length > 0)
    if (isEvaluatingTools) return ask(evalPrompt, false)
    if (!lock.nextMessageIsSummary) return ask(exitPrompt, true)
    locks.delete(thread)
    complete()
  }
}
