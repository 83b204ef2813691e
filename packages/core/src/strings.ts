/** A copy that does not keep alive the chunk of the file that `text` was sliced from. */
export function detach(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1)
}

export function foldWhiteSpace(text: string): string {
  // `replace` would keep a node in memory for each of a huge text's matches.
  return text
    .trim()
    .split(/\s{2,}|[^\S ]/)
    .join(' ')
}

/** Assigns as `target[key] = value` would if `__proto__` were an ordinary name. */
export function setOwn<Item>(target: Record<string, Item>, key: string, value: Item): void {
  if (key !== '__proto__') target[key] = value
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
}
