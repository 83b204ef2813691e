import { expect, test, vi } from 'vitest'
import { awaitSteps, runSteps, waitFor } from './steps'

test('a step gets the result or the error of what it waits for', async () => {
  function* steps() {
    const first = yield* waitFor('A PDF', async () => 2)
    try {
      yield* waitFor('A PDF', () => Promise.reject(new Error('damaged')))
    } catch (error) {
      return [first, error.message]
    }
  }
  expect(await awaitSteps(steps())).toEqual([2, 'damaged'])
})

test('a synchronous call refuses to wait, and starts no work', () => {
  const work = vi.fn()
  expect(() => runSteps(waitFor('A PDF', work))).toThrow(/A PDF cannot be read by a synchronous call/)
  expect(work).not.toHaveBeenCalled()
})

test('steps that are stopped free what they hold', async () => {
  const free = vi.fn(async () => {})
  function* steps() {
    try {
      for (;;) yield
    } finally {
      yield* waitFor('A PDF', free)
    }
  }
  await expect(awaitSteps(steps(), () => AbortSignal.abort().throwIfAborted())).rejects.toThrow(/aborted/)
  expect(free).toHaveBeenCalledOnce()
})
