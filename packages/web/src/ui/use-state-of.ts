import { useState } from 'preact/hooks'

/** State that goes back to `initial` when `owner` changes, such as the settings of one file. */
export function useStateOf<Value>(owner: unknown, initial: Value): [Value, (value: Value) => void] {
  const [state, setState] = useState({ owner, value: initial })
  return [state.owner === owner ? state.value : initial, (value) => setState({ owner, value })]
}
