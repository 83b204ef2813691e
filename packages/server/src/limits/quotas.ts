import { ApiError } from '../errors'
import type { Caller } from './callers'

const DAY_SECONDS = 86_400
const MOST_CALLERS = 500_000

export const RATE_HEADERS = ['X-RateLimit-Limit', 'X-RateLimit-Remaining', 'X-RateLimit-Reset'] as const

/** Each caller's requests since 00:00 UTC. */
export class Quotas {
  private counts = new Map<string, number>()
  /** Takes over from `counts` when that is full, so that a flood of addresses forgets only the longest idle. */
  private older = new Map<string, number>()
  private reset = 0

  /** Counts a request, reports the rate headers, and throws if it is one too many. */
  count({ id, requestsPerDay }: Caller, setHeader: (name: string, value: string) => void): void {
    if (requestsPerDay === null) return
    const now = Math.floor(Date.now() / 1000)
    if (now >= this.reset) {
      this.counts.clear()
      this.older.clear()
      this.reset = (Math.floor(now / DAY_SECONDS) + 1) * DAY_SECONDS
    }
    if (this.counts.size >= MOST_CALLERS) [this.older, this.counts] = [this.counts, new Map()]
    const used = (this.counts.get(id) ?? this.older.get(id) ?? 0) + 1
    this.counts.set(id, used)

    const values = [requestsPerDay, Math.max(0, requestsPerDay - used), this.reset]
    for (const [index, name] of RATE_HEADERS.entries()) setHeader(name, String(values[index]))
    if (used <= requestsPerDay) return
    const message = `The limit of ${requestsPerDay} requests a day is used up. It resets at 00:00 UTC.`
    throw new ApiError(429, 'rate_limited', message, { headers: { 'Retry-After': String(this.reset - now) } })
  }
}
