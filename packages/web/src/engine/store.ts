import { useLayoutEffect, useState } from 'preact/hooks'

export interface Store<Value> {
  get(): Value
  set(value: Value): void
  /** A hook that gives the current value. */
  use(): Value
}

/** A value that code outside the components can set. */
export function createStore<Value>(current: Value, onChange?: () => void): Store<Value> {
  const listeners = new Set<(value: Value) => void>(onChange && [onChange])
  return {
    get: () => current,
    set(value) {
      current = value
      for (const listener of listeners) listener(value)
    },
    use() {
      const [value, setValue] = useState(current)
      useLayoutEffect(() => {
        listeners.add(setValue)
        setValue(current)
        return () => void listeners.delete(setValue)
      }, [])
      return value
    },
  }
}
