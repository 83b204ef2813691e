import { AsyncLocalStorage } from 'node:async_hooks'
import type { Message } from './message'

/** One `send` from outside, with all that follows from it. */
export interface Run {
  thread: object
  /** What was sent from inside. `undefined` asks for a turn with no new message. */
  followUps: (Message | undefined)[]
  steps: number
  /** The evaluator whose turn it is. */
  evaluator: number
  isOver: boolean
}

// A flag on the thread could not tell an evaluator's `send` from an outside one made while the evaluator awaits.
const enclosingRuns = new AsyncLocalStorage<Run[]>()
const liveRuns = () => enclosingRuns.getStore()?.filter(({ isOver }) => !isOver) ?? []

/** The run of this thread that the caller is part of, even by way of another thread. */
export const currentRun = (thread: object): Run | undefined => liveRuns().find((run) => run.thread === thread)

export function startRun(thread: object, work: (run: Run) => Promise<void>): Promise<void> {
  const run: Run = { thread, followUps: [], steps: 0, evaluator: 0, isOver: false }
  return enclosingRuns.run([...liveRuns(), run], work, run)
}
