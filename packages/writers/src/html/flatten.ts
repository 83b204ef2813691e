import { type Row, type Sheet, uniqueNames } from '@sheetlift/core'
import { Ancestors, nestedOf, textOf } from '../values'

type Leaf = (path: string[], value: unknown) => void

/** Gives each value inside a list or an object a dotted column. With `joinLists`, a list stays in one cell. */
export function flattened(sheet: Sheet, joinLists: boolean): Sheet {
  const walk = (value: unknown, path: string[], ancestors: Ancestors, leaf: Leaf): void => {
    const nested = nestedOf(value)
    if (!nested) leaf(path, value)
    else if (nested.entries.length === 0) leaf(path, '')
    else if (nested.isList && joinLists) leaf(path, nested.entries.map(([, item]) => textOf(item)).join(', '))
    else {
      ancestors.enter(value)
      for (const [key, item] of nested.entries) walk(item, [...path, key], ancestors, leaf)
      ancestors.leave(value)
    }
  }

  const paths = sheet.headers.map(() => new Map<string, string[]>())
  const hasOwnValue = sheet.headers.map(() => false)
  let hasObjects = false
  for (const row of sheet.rows()) {
    for (let column = 0; column < paths.length; column++) {
      const value = row[column]
      if (value === undefined || value === null || value === '') continue
      if (typeof value !== 'object') hasOwnValue[column] = true
      else {
        hasObjects = true
        walk(value, [], new Ancestors(), (path, leaf) => {
          if (path.length > 0) paths[column].set(JSON.stringify(path), path)
          else if (leaf !== '') hasOwnValue[column] = true
        })
      }
    }
  }
  if (!hasObjects) return sheet

  const headers: string[] = []
  const positions = paths.map((found, column) => {
    const all = hasOwnValue[column] || found.size === 0 ? [[], ...found.values()] : [...found.values()]
    return new Map(
      all.map((path) => [JSON.stringify(path), headers.push([sheet.headers[column], ...path].join('.')) - 1]),
    )
  })
  return {
    name: sheet.name,
    metadata: sheet.metadata,
    rowCount: sheet.rowCount,
    headers: uniqueNames(headers),
    *rows() {
      for (const row of sheet.rows()) {
        const flat: unknown[] = new Array(headers.length).fill(undefined)
        for (const [column, places] of positions.entries()) {
          walk(row[column], [], new Ancestors(), (path, leaf) => {
            const position = places.get(JSON.stringify(path))
            if (position !== undefined) flat[position] = leaf
          })
        }
        yield flat as Row
      }
    },
  }
}
