import { checkOptions, is, type Rules } from '@sheetlift/core'
import type { ReadTablesOptions } from '@sheetlift/formats/browser'
import type { Logger } from './hooks/log'
import type { HookPace, Hooks } from './hooks/run-hooks'
import { anObject, isObject } from './json'
import type { Corrections } from './matching/corrections'
import type { Mapping } from './matching/mapping'
import type { Validator } from './review/constraints'
import type { CastOptions } from './values/cast'
import type { Clean } from './values/clean'

/** What a saved state cannot hold. The options of the import itself will do. */
export interface ImportFunctions extends Hooks, HookPace {
  /** By the name that a constraint gives as its `validator`. */
  validators?: Record<string, Validator>
  /** Gets what hooks log and throw. Default: the console. */
  logger?: Partial<Logger>
}

interface OwnOptions extends CastOptions {
  mapping?: Mapping
  /** From `correctionsOf`. `mapping` overrides them. */
  corrections?: Corrections
  /** By field key. */
  clean?: Record<string, Clean>
  /** Any JSON, for hooks and the webhook. */
  user?: unknown
  /** Default: a random one. */
  importId?: string
  signal?: AbortSignal
}

/** The options of the readers apply too, such as `sheet` and `header`. */
export interface ImportOptions extends ReadTablesOptions, ImportFunctions, OwnOptions {}

const functionRules: Rules<ImportFunctions & { createChecker?: unknown }> = {
  recordHook: is.function,
  bulkRecordHook: is.function,
  dataHook: is.function,
  chunkSize: is.integer(1),
  concurrency: is.integer(1),
  validators: is.rule(
    'an object of functions',
    (value) => isObject(value) && Object.values(value).every(is.function.accepts),
  ),
  logger: anObject,
  // Not public: see `checkerFor`.
  createChecker: is.function,
}

const ownRules: Rules<Omit<OwnOptions, 'user'>> = {
  decimal: is.oneOf('.', ','),
  dateOrder: is.oneOf('dmy', 'mdy'),
  mapping: anObject,
  corrections: anObject,
  clean: anObject,
  importId: is.text,
  signal: is.signal,
}

/** Only the functions that are there, so that the result can be spread over others. */
export function checkFunctions(options: unknown): ImportFunctions {
  const checked = checkOptions<ImportFunctions>(options, functionRules)
  const names = Object.keys(functionRules) as (keyof ImportFunctions)[]
  return Object.fromEntries(names.flatMap((name) => (checked[name] === undefined ? [] : [[name, checked[name]]])))
}

export const checkImportOptions = (options: unknown): ImportOptions =>
  checkOptions<OwnOptions>(options, ownRules as Rules<OwnOptions>)
