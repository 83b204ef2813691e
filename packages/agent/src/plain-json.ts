/** A copy that JSON can hold, with what `JSON.stringify` would refuse or empty spelled out. A cycle throws. */
export function plainJson(value: unknown): unknown {
  const text = JSON.stringify(value, (_, item) => {
    if (typeof item === 'bigint') return String(item)
    if (item instanceof Map) return Object.fromEntries(item)
    if (item instanceof Error) return String(item)
    return item instanceof Set ? [...item] : item
  })
  return text === undefined ? undefined : JSON.parse(text)
}
