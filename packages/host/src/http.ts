import type { IncomingHttpHeaders } from 'node:http'
import { gunzipSync } from 'node:zlib'
import type { ByteSource } from '@sheetlift/core'
import type { HostRequest } from './model'
import type { Platform } from './platform'

export class HttpError extends Error {
  readonly status: number

  constructor(status: number, message: string) {
    super(message)
    this.status = status
  }
}

/** One request, as a route sees it. */
export interface Call {
  platform: Platform
  /** The path's `:id`. */
  id: string
  query: URLSearchParams
  headers: IncomingHttpHeaders
  /** The body as sent, which may be gzipped. */
  body: ByteSource
  log: HostRequest
}

export interface Reply {
  status: number
  headers: Record<string, string | number>
  body: Iterable<Uint8Array | string>
}

export interface Route {
  method: string
  path: string
  handle(call: Call): Reply | Promise<Reply>
}

export function route(method: string, path: string, handle: Route['handle']): Route {
  return { method, path, handle }
}

export function json(value: unknown, status = 200): Reply {
  const body = Buffer.from(JSON.stringify(value))
  return { status, headers: { 'content-type': 'application/json', 'content-length': body.length }, body: [body] }
}

export const data = (value: unknown): Reply => json({ data: value })
export const success = (): Reply => data({ success: true })
export const failure = (status: number, message: string): Reply => json({ errors: [{ message }] }, status)

export function check(condition: unknown, message: string): asserts condition {
  if (!condition) throw new HttpError(400, message)
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export const isGzipped = (call: Call): boolean => call.headers['content-encoding'] === 'gzip'

const MAX_UNZIPPED_BYTES = 256 * 2 ** 20

export function unzip(bytes: Buffer): Buffer {
  try {
    // The trailer holds the size, so the output needs one allocation and no joining.
    const chunkSize = Math.min(bytes.readUInt32LE(bytes.length - 4), 16 * 2 ** 20) + 64
    return gunzipSync(bytes, { chunkSize, maxOutputLength: MAX_UNZIPPED_BYTES })
  } catch (error) {
    if (isObject(error) && error.code === 'ERR_BUFFER_TOO_LARGE') throw new HttpError(413, 'The body is too large')
    throw new HttpError(400, 'The body is not valid gzip')
  }
}

export function bytesOf(source: ByteSource, offset = 0, length = source.size): Buffer {
  const bytes = source.slice(offset, length)
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
}

export function textOf(call: Call): string {
  const bytes = bytesOf(call.body)
  return (isGzipped(call) ? unzip(bytes) : bytes).toString()
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw new HttpError(400, 'The body is not valid JSON')
  }
}

/** The body's fields. Routes check the ones that they depend on. */
export function fieldsOf<Fields>(call: Call): Partial<Fields> {
  const fields = parseJson(textOf(call) || '{}')
  check(isObject(fields), 'The body must be a JSON object')
  return fields as Partial<Fields>
}

/** The query's page, as the number of items to skip and to take. */
export function pageOf(query: URLSearchParams, defaultSize: number): { skip: number; take: number } {
  const take = Number(query.get('pageSize') ?? defaultSize)
  const page = Number(query.get('pageNumber') ?? 1)
  check(Number.isInteger(take) && take > 0, 'pageSize must be a whole number from 1')
  check(Number.isInteger(page) && page > 0, 'pageNumber must be a whole number from 1')
  return { skip: (page - 1) * take, take }
}

/** Whether each named query parameter is absent or equals the value (or one of the values) given for it. */
export function matches(query: URLSearchParams, values: Record<string, unknown>): boolean {
  return Object.entries(values).every(([key, value]) => !query.has(key) || [value].flat().includes(query.get(key)))
}
