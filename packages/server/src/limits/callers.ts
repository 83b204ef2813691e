import { createHash, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import { isIP } from 'node:net'
import { MB, type Settings, type TierConfig, type TierName } from '../config'
import { ApiError } from '../errors'

export interface Caller extends Required<TierConfig> {
  /** What the caller's requests are counted by. */
  id: string
  tier?: TierName
}

const digestOf = (key: string): Buffer => createHash('sha256').update(key).digest()

/** Makes the function that tells who sent a request, and throws if their key is refused. */
export function callerFinder(settings: Settings): (request: IncomingMessage) => Caller {
  const { tiers, requireKey, trustProxy, maxBodySize = 50 * MB } = settings
  const keys = Object.entries(settings.keys).map(([key, tier], index) => ({ digest: digestOf(key), tier, index }))
  const callerOf = (id: string, tier: TierName): Caller =>
    tiers ? { id, tier, ...tiers[tier] } : { id, requestsPerDay: null, maxBodySize }

  return (request) => {
    const key = String(request.headers['x-api-key'] ?? '')
    if (!key && requireKey) throw new ApiError(401, 'invalid_api_key', 'Send a key in the X-API-Key header.')
    // An open server ignores the key that a client kept from another service.
    if (!key || (!tiers && keys.length === 0)) return callerOf(addressOf(request, trustProxy), 'free')

    // Digests have one length, and every one is compared, so the time says nothing of a key.
    const given = digestOf(key)
    const [match] = keys.filter(({ digest }) => timingSafeEqual(digest, given))
    if (!match) throw new ApiError(401, 'invalid_api_key', 'The key in the X-API-Key header is not known.')
    return callerOf(`key ${match.index}`, match.tier)
  }
}

function addressOf({ headers, socket }: IncomingMessage, trustProxy: boolean): string {
  // The proxy appends the address that it saw; what stands before that is the client's own claim.
  const entry = trustProxy ? String(headers['x-forwarded-for']).replace(/^.*,/, '').trim() : ''
  const forwarded = entry.replace(/^([\d.]+):\d+$|^\[(.*)\](?::\d+)?$/, '$1$2')
  return (isIP(forwarded) ? forwarded : (socket.remoteAddress ?? '')).toLowerCase().replace(/^::ffff:/, '')
}
