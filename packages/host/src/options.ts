import { checkOptions, is } from '@sheetlift/core'
import type { FaultOptions, RandomFaults } from './faults'
import { isObject } from './http'
import type { Entitlement, HostRequest } from './model'
import { routeNames } from './routes'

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
const route = is.oneOf(...routeNames)
const status = is.integer(200, 599)
const when = is.oneOf('before', 'after', 'late')

export const faultRules = {
  route,
  status,
  retryAfter: is.either(is.number(0), is.text),
  hang: is.boolean,
  drop: is.boolean,
  cutAfterBytes: is.integer(0),
  delayMs: is.number(0),
  when,
  lateMs: is.number(0),
  skip: is.integer(0),
  times: is.integer(0),
}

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
  checkOptions<RandomFaults>(options.randomFaults, {
    seed: is.rule('a number', Number.isFinite),
    rate: is.number(0),
    routes: is.listOf(route),
    kinds: is.listOf(is.oneOf('status', 'drop', 'hang', 'cut')),
    statuses: is.listOf(status),
    when: is.listOf(when),
    lateMs: is.number(0),
    maxInARow: is.integer(0),
    countLagMs: is.number(0),
  })
  return options
}
