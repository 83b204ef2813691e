/** A copy that does not keep alive the chunk of the file that `text` was sliced from. */
export function detach(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1)
}

export function foldWhiteSpace(text: string): string {
  return text.trim().replace(/\s{2,}|[^\S ]/g, ' ')
}

/** Assigns as `target[key] = value` would if `__proto__` were an ordinary name. */
export function setOwn<Item>(target: Record<string, Item>, key: string, value: Item): void {
  if (key !== '__proto__') target[key] = value
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
}
