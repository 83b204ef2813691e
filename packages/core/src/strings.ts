/** V8 copies a shorter substring. From this length on (its `SlicedString::kMinLength`) it points into the original. */
const SHORTEST_SLICED_STRING = 13

/** A copy that does not keep alive the chunk of the file that `text` was sliced from. */
export function detach(text: string): string {
  return text.length < SHORTEST_SLICED_STRING ? text : ` ${text}`.slice(1)
}

export function foldWhiteSpace(text: string): string {
  const foldable = /\s{2,}|[^\S ]/g
  // `replace` is faster, but keeps a node in memory for each match.
  return text.length < 10_000 ? text.trim().replace(foldable, ' ') : text.trim().split(foldable).join(' ')
}

/** Assigns as `target[key] = value` would if `__proto__` were an ordinary name. */
export function setOwn<Item>(target: Record<string, Item>, key: string, value: Item): void {
  if (key !== '__proto__') target[key] = value
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
}
