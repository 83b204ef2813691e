import type { ReadContext } from '../context'
import { excerpt } from '../errors'
import { uniqueNames } from '../headers'
import { ExactNumber, type Scalar, type ValueHandler } from './events'

/** A whole value. An object is a `Map`, which keeps the file's order for every key. */
export type Tree = Scalar | Tree[] | Map<string, Tree>

interface Level {
  values: Tree[]
  keys?: string[]
}

export class TreeBuilder implements ValueHandler {
  readonly documents: Tree[] = []
  private level: Level = { values: this.documents }
  private readonly outer: Level[] = []

  constructor(private readonly context: ReadContext) {}

  enter(isArray: boolean): void {
    this.outer.push(this.level)
    this.level = { values: [], keys: isArray ? undefined : [] }
  }

  key(name: string): void {
    this.level.keys?.push(name)
  }

  scalar(value: Scalar): void {
    this.level.values.push(value)
  }

  close(): void {
    const { keys, values } = this.level
    this.level = this.outer.pop() as Level
    this.level.values.push(keys ? this.toMap(keys, values) : values)
  }

  private toMap(keys: string[], values: Tree[]): Map<string, Tree> {
    const map = new Map(keys.map((key, index) => [key, values[index]]))
    if (map.size === keys.length) return map
    const names = uniqueNames(keys)
    const renamed = names.find((name, index) => name !== keys[index]) as string
    const count = keys.length - map.size
    this.context.warn('repeated_key', `A key that an object repeats was renamed to "${excerpt(renamed)}".`, { count })
    return new Map(names.map((name, index) => [name, values[index]]))
  }
}

export function compactJson(tree: Tree): string {
  if (Array.isArray(tree)) return `[${tree.map(compactJson).join(',')}]`
  if (!(tree instanceof Map)) return tree instanceof ExactNumber ? tree.text : JSON.stringify(tree)
  const members: string[] = []
  for (const [key, value] of tree) members.push(`${JSON.stringify(key)}:${compactJson(value)}`)
  return `{${members.join(',')}}`
}
