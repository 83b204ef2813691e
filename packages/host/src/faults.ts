import { createHash } from 'node:crypto'
import { checkOptions, is, type Rules, SheetliftError } from '@sheetlift/core'
import { type RouteName, routeNames } from './routes'

/** A failure of one route. Give `status`, `hang`, `drop` or `cutAfterBytes`; `delayMs` goes with any, or alone. */
export interface Fault {
  route: RouteName
  /** Answer with this status. */
  status?: number
  /** The `Retry-After` header of that answer: seconds, or a date. */
  retryAfter?: number | string
  /** Never answer. */
  hang?: boolean
  /** Close the connection. */
  drop?: boolean
  /** Send the real answer's headers and this much of its body, then close the connection. */
  cutAfterBytes?: number
  /** Wait this long first. */
  delayMs?: number
  /**
   * `before` (the default): the request has no effect. `after`: it takes effect, then fails.
   * `late`: it fails, and takes effect `lateMs` after the client has had the failure or given up.
   */
  when?: 'before' | 'after' | 'late'
  /** Default 50. */
  lateMs?: number
  /** How many of the route's requests pass first. Default 0. */
  skip?: number
  /** How many requests fail. Default 1; `Infinity` for all. */
  times?: number
}

type FaultKind = 'status' | 'drop' | 'hang' | 'cut'

/** Faults drawn by chance. The same seed gives a route's nth request the same fate, however requests interleave. */
export interface RandomFaults {
  seed: number
  /** The chance that a request fails. Default 0.2. */
  rate?: number
  /** Default: every route. */
  routes?: RouteName[]
  /** Default: all but `hang`, which needs a client with a short timeout. `cut` applies to downloads. */
  kinds?: FaultKind[]
  /** Default: 429, 500, 502, 503 and 504. */
  statuses?: number[]
  /** Default: `before` and `after`. */
  when?: NonNullable<Fault['when']>[]
  /** For `late`. Default 50. */
  lateMs?: number
  /** The most faults in a row on one route, so that a client with bounded retries can succeed. Default 2. */
  maxInARow?: number
  /** Each count is late by a random time up to this, so a later one may be the older. Default 0. */
  countLagMs?: number
}

export interface FaultOptions {
  /** Scripted faults. Those of one route take their turns in order. */
  faults?: Fault[]
  randomFaults?: RandomFaults
  /** Every request waits this long. */
  latencyMs?: number
  /** The routes give a sheet's record counts as they were this long ago. Its records are always current. */
  countLagMs?: number
  /** A body that is larger, as sent, gets a 413. */
  maxBodyBytes?: number
  /** Each new sheet refuses this many inserts, with `status` (default 404). */
  refuseFirstInserts?: number | { times: number; status?: number }
  /** Deliver each event twice: `true` for both at once, `'later'` for the second when the first has been handled. */
  duplicateEvents?: boolean | 'later'
}

const route = is.oneOf(...routeNames)
const status = is.integer(200, 599)
const when = is.oneOf('before', 'after', 'late')

const faultRules = {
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

export const randomFaultRules: Rules<RandomFaults> = {
  seed: is.rule('a number', Number.isFinite),
  rate: is.number(0),
  routes: is.listOf(route),
  kinds: is.listOf(is.oneOf('status', 'drop', 'hang', 'cut')),
  statuses: is.listOf(status),
  when: is.listOf(when),
  lateMs: is.number(0),
  maxInARow: is.integer(0),
  countLagMs: is.number(0),
}

/** Decides which requests fail, and how. */
export class FaultPlan {
  private readonly options: FaultOptions
  private readonly script: (Fault & { skip: number; times: number })[] = []
  private readonly refusals = new Map<string, number>()
  private readonly draws = new Map<RouteName, { random: () => number; inARow: number }>()
  private readonly randomLag: () => number

  constructor(options: FaultOptions) {
    this.options = options
    this.randomLag = seeded(`${options.randomFaults?.seed} counts`)
    for (const fault of options.faults ?? []) this.add(fault)
  }

  add(fault: Fault): void {
    checkOptions<Fault>({ ...fault, route: fault.route ?? null }, faultRules)
    if (!describeFault(fault)) {
      const message = `The fault on ${fault.route} does nothing: give it status, hang, drop, cutAfterBytes or delayMs`
      throw new SheetliftError('invalid_option', message)
    }
    this.script.push({ ...fault, skip: fault.skip ?? 0, times: fault.times ?? 1 })
  }

  next(route: RouteName, id: string, bodyBytes: number): Fault | undefined {
    if (bodyBytes > (this.options.maxBodyBytes ?? Infinity)) return { route, status: 413 }
    return this.refusal(route, id) ?? this.scripted(route) ?? this.drawn(route)
  }

  /** How late the next count is. */
  nextCountLagMs(): number {
    const { countLagMs = 0, randomFaults } = this.options
    return countLagMs + this.randomLag() * (randomFaults?.countLagMs ?? 0)
  }

  private refusal(route: RouteName, sheetId: string): Fault | undefined {
    const { refuseFirstInserts: refuse = 0 } = this.options
    const { times, status = 404 } = typeof refuse === 'number' ? { times: refuse } : refuse
    const refused = this.refusals.get(sheetId) ?? 0
    if (route !== 'records.insert' || refused >= times) return
    this.refusals.set(sheetId, refused + 1)
    return { route, status }
  }

  private scripted(route: RouteName): Fault | undefined {
    const fault = this.script.find((each) => each.route === route && each.times > 0)
    if (!fault || fault.skip-- > 0) return
    fault.times--
    return fault
  }

  private drawn(route: RouteName): Fault | undefined {
    if (!this.options.randomFaults) return
    const { seed, rate = 0.2, routes = routeNames, maxInARow = 2, lateMs, ...choices } = this.options.randomFaults
    const {
      kinds = ['status', 'drop', 'cut'],
      statuses = [429, 500, 502, 503, 504],
      when = ['before', 'after'],
    } = choices
    if (!routes.includes(route)) return
    const draw = this.draws.get(route) ?? { random: seeded(`${seed} ${route}`), inARow: 0 }
    this.draws.set(route, draw)
    const pick = <Item>(items: Item[]): Item | undefined => items[Math.floor(draw.random() * items.length)]

    const kind = pick(kinds.filter((each) => each !== 'cut' || route === 'files.download'))
    draw.inARow = kind && draw.inARow < maxInARow && draw.random() < rate ? draw.inARow + 1 : 0
    if (draw.inARow === 0) return
    if (kind === 'cut') return { route, cutAfterBytes: Math.floor(2 ** (draw.random() * 17)) }
    if (kind !== 'status') return { route, drop: kind === 'drop', hang: kind === 'hang', when: pick(when), lateMs }
    return { route, status: pick(statuses), retryAfter: 0, when: pick(when), lateMs }
  }
}

export function describeFault({
  status,
  hang,
  drop,
  cutAfterBytes,
  delayMs,
  when = 'before',
}: Fault): string | undefined {
  if (status || hang || drop) return `${status ?? (hang ? 'hang' : 'drop')} ${when}`
  if (cutAfterBytes !== undefined) return 'cut'
  return delayMs === undefined ? undefined : 'delay'
}

function seeded(seed: string): () => number {
  let count = 0
  return () => createHash('sha256').update(`${seed} ${count++}`).digest().readUInt32BE() / 2 ** 32
}
