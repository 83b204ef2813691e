/** Moves the focus among `items` for an arrow, Home or End key, and returns the index that it moved to. */
export function rove(event: KeyboardEvent, items: HTMLElement[], back: string, forward: string): number | undefined {
  const from = items.indexOf(event.target as HTMLElement)
  const steps: Record<string, number> = { [back]: from - 1, [forward]: from + 1, Home: 0, End: -1 }
  if (from < 0 || !Object.hasOwn(steps, event.key)) return undefined
  event.preventDefault()
  const to = (steps[event.key] + items.length) % items.length
  items[to].focus()
  return to
}
