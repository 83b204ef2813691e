import { useLayoutEffect, useState } from 'preact/hooks'
import type { ArgsOf, CallName, Outcome, ValueOf } from './engine'
import { useScope } from './scope'

export interface CallState<Value> extends Outcome<Value> {
  /** A newer outcome is on its way. The last one stays until then, so that the page does not flicker. */
  busy: boolean
}

const blobIds = new WeakMap<Blob, number>()
let lastBlobId = 0

function withBlobIds(_key: string, value: unknown): unknown {
  if (!(value instanceof Blob)) return value
  if (!blobIds.has(value)) blobIds.set(value, ++lastBlobId)
  return blobIds.get(value)
}

/** Calls the worker whenever `args` differ from the last ones. Without `args` there is no call and no outcome. */
export function useCall<Name extends CallName>(name: Name, args: ArgsOf<Name> | undefined): CallState<ValueOf<Name>> {
  const { call } = useScope()
  const key = args && JSON.stringify(args, withBlobIds)
  const [last, setLast] = useState<Outcome<ValueOf<Name>> & { key?: string }>({})
  useLayoutEffect(() => {
    if (!args) return setLast({})
    let isWanted = true
    // An outcome for equal arguments may name tables that the worker has let go of since.
    setLast((outcome) => ({ ...outcome, key: undefined }))
    call(name, args).then((outcome) => isWanted && setLast({ ...outcome, key }))
    return () => {
      isWanted = false
    }
  }, [name, key])
  return args ? { value: last.value, failure: last.failure, busy: last.key !== key } : { busy: false }
}
