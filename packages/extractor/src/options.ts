import { checkOptions, is, type Rules } from '@sheetlift/core'

/** Which files a plugin takes and how their rows travel to Flatfile. Every plugin takes these beside its own options. */
export interface DeliveryOptions {
  /** Further file extensions to take, such as `['ofx', '.kml']`, in any letter case. */
  extensions?: readonly string[]
  /** The most rows in one request. Default: the space's `customRecordsPageSize`, or 10,000. */
  chunkSize?: number
  /** How many inserts are under way at once. With 1, the default, rows arrive in file order. */
  parallel?: number
  /** Log progress, retries and failures to stderr. */
  debug?: boolean
  /** How often a failed request is repeated, and how often a workbook is started again. Default 6. */
  maxRetries?: number
  /** The longest wait before the first retry. It doubles with each one, up to 30 s. Default 250. */
  retryDelayMs?: number
  /** How long to wait for an answer, or for the next bytes of a download. Default 60,000. */
  requestTimeoutMs?: number
  /** How long the rows of a failed insert get to show up among the sheet's records. Default 2,000. */
  settleMs?: number
  /** How often a long job tells the platform that it is alive. Default 30,000. */
  ackIntervalMs?: number
}

export type Settings = Required<Omit<DeliveryOptions, 'chunkSize'>> & {
  chunkSize: number | undefined
  log(message: string): void
}

const DAY_MS = 86_400_000

const extension = is.rule(
  'a file extension such as "ofx"',
  (value) => typeof value === 'string' && /^\.?[^\s.,*/][^\s,*/]*$/.test(value),
  'string',
)

export const deliveryRules: Rules<DeliveryOptions> = {
  extensions: is.listOf(extension),
  chunkSize: is.integer(1),
  parallel: is.integer(1),
  debug: is.boolean,
  maxRetries: is.integer(0),
  retryDelayMs: is.integer(0, DAY_MS),
  requestTimeoutMs: is.integer(1, DAY_MS),
  settleMs: is.integer(0, DAY_MS),
  ackIntervalMs: is.integer(1, DAY_MS),
}

export function settingsFrom(given?: DeliveryOptions): Settings {
  const options = checkOptions<DeliveryOptions>(given, deliveryRules)
  return {
    extensions: (options.extensions ?? []).map((name) => name.replace(/^\.?/, '.')),
    chunkSize: options.chunkSize,
    parallel: options.parallel ?? 1,
    debug: options.debug ?? false,
    maxRetries: options.maxRetries ?? 6,
    retryDelayMs: options.retryDelayMs ?? 250,
    requestTimeoutMs: options.requestTimeoutMs ?? 60_000,
    settleMs: options.settleMs ?? 2_000,
    ackIntervalMs: options.ackIntervalMs ?? 30_000,
    // Messages quote files and servers, whose control characters must not reach a terminal.
    log: (message) => options.debug && console.error(`[sheetlift] ${message.replace(/\p{Cc}/gu, ' ')}`),
  }
}
