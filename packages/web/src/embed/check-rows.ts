import type { ImportFunctions } from '@sheetlift/importer/browser'
import { checkFunctions, HOOK_NAMES, RowChecker, RunLog } from '@sheetlift/importer/checking'
import type { CheckedRows, RowsToCheck } from '../worker/import/host'

const SLICE_MS = 20

/** Checks the rows that the worker sends, here where the host's hooks and validators are. */
export function createRowChecks(latest: () => ImportFunctions): (rows: RowsToCheck) => Promise<CheckedRows> {
  let checker: RowChecker
  let sliceStart = 0
  let turn: Promise<void> | undefined

  /** Lets the page have a turn before a call, when the calls so far have taken long. */
  function paced<Args extends unknown[]>(call: (...args: Args) => unknown) {
    return function run(...args: Args): unknown {
      if (!turn && performance.now() - sliceStart < SLICE_MS) return call(...args)
      turn ??= nextTask().then(() => {
        turn = undefined
        sliceStart = performance.now()
      })
      return turn.then(() => run(...args))
    }
  }

  function pacedFunctions(): ImportFunctions {
    const functions = checkFunctions(latest())
    const pace = (all: object, names = Object.keys(all)) =>
      Object.fromEntries(
        Object.entries(all).flatMap(([name, call]) => (names.includes(name) ? [[name, paced(call)]] : [])),
      )
    return { ...functions, ...pace(functions, [...HOOK_NAMES]), validators: pace(functions.validators ?? {}) }
  }

  return async ({ setup, inputs, firstRowId }) => {
    sliceStart = performance.now()
    if (setup) checker = new RowChecker({ ...setup, functions: pacedFunctions(), log: new RunLog(latest().logger) })
    const own = checker
    return { records: await own.check(inputs, firstRowId), warnings: own.warnings() }
  }
}

/** Not a timer, which a tab in the background would make wait for a second. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel()
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(0)
  })
}
