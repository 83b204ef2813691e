import type { IncomingHttpHeaders } from 'node:http'
import type { ByteSource } from '@sheetlift/core'
import { check, isObject, parseJson } from './checks'
import type { HostRequest } from './model'
import type { Platform } from './platform'
import { bytesOf } from './storage'

/** One request, as a route sees it. */
export interface Call {
  platform: Platform
  /** The path's `:id`. */
  id: string
  query: URLSearchParams
  headers: IncomingHttpHeaders
  /** Unzipped, and valid only until the route returns. */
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

export const textOf = (call: Call): string => bytesOf(call.body).toString()

/** The body's fields, of which a null counts as left out. Routes check the ones that they depend on. */
export function fieldsOf<Fields>(call: Call): Partial<Fields> {
  const fields = parseJson(textOf(call) || '{}')
  check(isObject(fields), 'The body must be a JSON object')
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null)) as Partial<Fields>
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
