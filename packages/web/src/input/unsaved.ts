let isUnsaved = false

const askFirst = (event: Event): void => event.preventDefault()

/** Whether there are corrections that a new input, or closing the page, would lose. */
export function setUnsaved(value: boolean): void {
  isUnsaved = value
  if (value) addEventListener('beforeunload', askFirst)
  else removeEventListener('beforeunload', askFirst)
}

export function mayDiscard(): boolean {
  if (isUnsaved && !confirm('Your corrections have not been saved. Discard them?')) return false
  setUnsaved(false)
  return true
}
