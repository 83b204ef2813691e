import { FlatfileRecord } from '@flatfile/hooks'
import { setOwn } from '@sheetlift/core'
import { quoted } from '../json'
import type { RunLog } from './log'

type Values = FlatfileRecord['value']
type MessageArguments = Parameters<FlatfileRecord['pushInfoMessage']>

/** A promise would be saved as `{}`, and would pass any test. */
function refusePromise(key: string, value: unknown): void {
  if (!(value instanceof Promise)) return
  value.catch(() => {})
  throw new Error(`Got a promise for ${quoted(key)}. Await it first: set, compute and validate do not wait.`)
}

/** Flatfile's own record, but it logs to the import's logger, always chains, and takes `__proto__` as any other key. */
export class HookRecord extends FlatfileRecord {
  readonly #log: RunLog

  constructor(rowId: number, values: Record<string, unknown>, log: RunLog) {
    // The base class copies by assignment, which would lose that key.
    const hasProtoKey = Object.hasOwn(values, '__proto__')
    super({ rowId, rawData: (hasProtoKey ? {} : values) as Values })
    this.#log = log
    // The base class shares a list, which a hook may change in place.
    for (const key in values) {
      const value = values[key]
      if (Array.isArray(value)) setOwn<unknown>(this.originalValue, key, [...value])
    }
    if (!hasProtoKey) return
    for (const [key, value] of Object.entries(values)) {
      setOwn<unknown>(this.value, key, value)
      setOwn<unknown>(this.originalValue, key, Array.isArray(value) ? [...value] : value)
    }
  }

  override set(key: string, value: unknown): this {
    refusePromise(key, value)
    if (this.#knows(key)) setOwn<unknown>(this.value, key, value)
    return this
  }

  override validate(...[key, passes, message]: Parameters<FlatfileRecord['validate']>): this {
    const verdict = passes(this.get(key), this)
    refusePromise(key, verdict)
    return verdict ? this : this.addError(key, message)
  }

  override pushInfoMessage(...[keys, ...rest]: MessageArguments): this {
    const known = [keys].flat().filter((key) => this.#knows(key))
    return super.pushInfoMessage(known, ...rest)
  }

  override setReadOnly(...keys: string[]): this {
    return this.#lock(keys, true)
  }

  override setWritable(...keys: string[]): this {
    return this.#lock(keys, false)
  }

  #lock(keys: string[], readonly: boolean): this {
    const config = this.toJSON().config as { readonly?: boolean; fields?: Record<string, object> }
    if (keys.length === 0) config.readonly = readonly
    for (const key of keys) {
      config.fields ??= {}
      setOwn(config.fields, key, { readonly })
    }
    return this
  }

  #knows(key: string): boolean {
    if (Object.hasOwn(this.originalValue, key)) return true
    this.#log.warn(`A hook named the field ${quoted(key)}, which the template does not have. Nothing was changed.`)
    return false
  }
}
