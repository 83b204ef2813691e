import { checkOptions, is } from '@sheetlift/core'
import { isObject } from './checks'
import { type FaultOptions, randomFaultRules } from './faults'
import type { Entitlement, HostRequest } from './model'

export interface HostOptions extends FaultOptions {
  /** Keys such as `headerSelection`, or whole entitlements. Default: none. */
  entitlements?: (string | Entitlement)[]
  /** Default: the port of the last host that this process closed, or else any free one. */
  port?: number
  /** Default: a random one. */
  token?: string
  /** Point `FLATFILE_API_URL`, `AGENT_INTERNAL_URL` and `FLATFILE_BEARER_TOKEN` at this host. Default true. */
  setEnv?: boolean
  /** Called when a request is over. */
  onRequest?: (request: HostRequest) => void
}

const objectWith = (key: string) => is.rule(`an object with ${key}`, (value) => isObject(value) && key in value)

export function checkHostOptions(given: unknown): HostOptions {
  const options = checkOptions<HostOptions>(given, {
    entitlements: is.listOf(is.either(is.text, objectWith('key'))),
    port: is.integer(0, 65_535),
    token: is.text,
    setEnv: is.boolean,
    onRequest: is.function,
    faults: is.listOf(objectWith('route')),
    randomFaults: objectWith('seed'),
    latencyMs: is.number(0),
    countLagMs: is.number(0),
    maxBodyBytes: is.integer(0),
    refuseFirstInserts: is.either(is.integer(0), objectWith('times')),
    duplicateEvents: is.oneOf(true, false, 'later'),
  })
  checkOptions(options.randomFaults, randomFaultRules)
  return options
}
