import { availableParallelism } from 'node:os'
import { SheetliftError } from '@sheetlift/core'
import * as z from 'zod'
import { describeIssue } from './errors'

export type TierName = 'free' | 'pro' | 'team'

/** `null` turns a limit off. */
export interface TierConfig {
  requestsPerDay?: number | null
  /** In bytes. */
  maxBodySize?: number | null
}

/** What a config file holds. */
export interface ServerConfig {
  version?: 1
  /** Each key's tier. */
  keys?: Record<string, TierName>
  /** Refuses a request that has no key. Default: `false`. */
  requireKey?: boolean
  /** Changes to the tiers' limits, or `false` for no tiers and no quota. */
  tiers?: boolean | Partial<Record<TierName, TierConfig>>
  /** The largest body in bytes when `tiers` is `false`. Default: 50 MB. */
  maxBodySize?: number | null
  /** Takes the client's address from the last entry of `X-Forwarded-For`. Default: `false`. */
  trustProxy?: boolean
  /** The origins whose pages may call the API, or `['*']`. Default: none. */
  cors?: string[]
  /** Seconds for a request to arrive and convert. Default: 30. */
  timeout?: number
  /** Conversions at once. Default: one for each core, from 4 to 8. */
  workers?: number
  /** Each worker's heap in MB. Default: 2,048. */
  workerMemory?: number
  /** Requests that may wait for a worker. Default: 100. */
  queue?: number
  /** Bytes of all the bodies and answers that are held at once. Default: 512 MB. */
  maxBufferedBytes?: number
}

export const KB = 1024
export const MB = 1024 * KB

const limit = (least: number) => z.int().min(least).nullable()

const tier = (requestsPerDay: number, maxBodySize: number) =>
  z
    .strictObject({ requestsPerDay: limit(0).default(requestsPerDay), maxBodySize: limit(1).default(maxBodySize) })
    .prefault({})

const tiers = z.strictObject({ free: tier(500, 100 * KB), pro: tier(50_000, 5 * MB), team: tier(500_000, 5 * MB) })

const isOrigin = (text: string): boolean => text === '*' || (URL.canParse(text) && new URL(text).origin === text)

// Checked as a whole, so that no message names a key.
const keys = z
  .record(z.string(), z.unknown())
  .refine((map) => Object.keys(map).every((key) => /^[!-~]+$/.test(key)), 'a key must be ASCII with no spaces')
  .refine(
    (map) => Object.values(map).every((name) => tiers.keyof().safeParse(name).success),
    'each key must map to "free", "pro" or "team"',
  )
  .transform((map) => map as Record<string, TierName>)

const schema = z
  .strictObject({
    version: z.literal(1).optional(),
    keys: keys.default({}),
    requireKey: z.boolean().default(false),
    tiers: z
      .preprocess((given) => (given === true ? {} : given === false ? null : given), tiers.nullable())
      .prefault({}),
    maxBodySize: limit(1).optional(),
    trustProxy: z.boolean().default(false),
    cors: z.array(z.string().refine(isOrigin, 'expected an origin such as "https://example.com"')).default([]),
    timeout: z.number().positive().max(86_400).default(30),
    workers: z
      .int()
      .min(1)
      .max(256)
      .default(Math.min(8, Math.max(4, availableParallelism()))),
    workerMemory: z.int().min(64).default(2048),
    queue: z.int().min(0).default(100),
    maxBufferedBytes: z
      .int()
      .min(KB)
      .default(512 * MB),
  })
  .refine(({ requireKey, keys }) => !requireKey || Object.keys(keys).length > 0, {
    path: ['requireKey'],
    error: 'there are no keys, so every request would be refused',
  })
  .refine(({ tiers, maxBodySize }) => !tiers || maxBodySize === undefined, {
    path: ['maxBodySize'],
    error: 'set it for each tier, or set tiers to false',
  })

export type Settings = z.output<typeof schema>

/** Checks a config and fills in its defaults. With no config there are no tiers. */
export function settingsOf(config: ServerConfig = { tiers: false }): Settings {
  const { data, error } = schema.safeParse(config, { reportInput: true })
  if (error) throw new SheetliftError('invalid_option', describeIssue(error, 'setting', 'The config'))
  return data
}
