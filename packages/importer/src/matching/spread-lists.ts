const ITEM = /^(.+)[./]\d+$/

const listNameOf = (column: string): string => ITEM.exec(column)?.[1] ?? column

/** The readers spread a list over columns: `tags.0`, `tags.1` from JSON, and `tags`, `tags/0` from XML. */
export function spreadLists(headers: readonly string[]): Map<string, string[]> {
  const lists = new Map<string, string[]>()
  for (const header of headers) {
    const name = listNameOf(header)
    if (name === header) continue
    if (!lists.has(name)) lists.set(name, headers.includes(name) ? [name] : [])
    lists.get(name)?.push(header)
  }
  return lists
}

/** The name of the list, if these columns are the items of one. */
export function listIn(columns: readonly string[]): string | undefined {
  return [...spreadLists(columns)].find(([, items]) => items.length === columns.length)?.[0]
}
