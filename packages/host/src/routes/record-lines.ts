import { check, isObject, parseJson } from '../checks'
import { type Call, json, type Reply, route, textOf } from '../http'
import type { HostRecord } from '../model'
import type { RecordChange } from '../record-store'
import { commit } from './records'

const PATH = '/v2-alpha/records.jsonl'

/** The SDK's `records.v2`: flat records, one to a line, whose `__` keys are not fields. */
export const recordLineRoutes = {
  'records.v2.getRaw': route('GET', PATH, ({ platform, query }) => {
    const sheetId = query.get('sheetId') ?? ''
    const { records } = platform.sheets.find(sheetId)
    return { status: 200, headers: { 'content-type': 'application/jsonl' }, body: toLines(records.all(), sheetId) }
  }),
  'records.v2.writeRaw': route('POST', PATH, write),
}

function* toLines(records: Iterable<HostRecord>, sheetId: string): Iterable<string> {
  for (const { id, values, metadata } of records) {
    const cells = Object.fromEntries(Object.entries(values).map(([key, { value }]) => [key, value]))
    yield `${JSON.stringify({ __k: id, __s: sheetId, __m: metadata, ...cells })}\n`
  }
}

function toChange(line: Record<string, unknown>): RecordChange {
  const cells = Object.entries(line).filter(([key]) => !key.startsWith('__'))
  const values = Object.fromEntries(cells.map(([key, value]) => [key, { value }]))
  return { values, metadata: isObject(line.__m) ? line.__m : undefined }
}

function write(call: Call): Reply {
  const { platform, query } = call
  const lines = textOf(call)
    .split('\n')
    .filter((line) => line.trim())
    .map(parseJson)
  check(lines.every(isObject), 'Each line must be a JSON object')
  check(query.get('truncate') !== 'true', 'This host does not support truncate')

  // Every line is checked before any takes effect.
  const writes = [...new Set(lines.map((line) => line.__s))].map((sheetId) => {
    const entry = platform.sheets.find(String(sheetId))
    const own = lines.filter((line) => line.__s === sheetId)
    const known = own.filter((line) => line.__k)
    const changes = new Map(known.map((line) => [entry.records.positionOf(line.__k), line.__d ? null : toChange(line)]))
    return { entry, changes, added: own.filter((line) => !line.__k).map(toChange) }
  })
  const result = { success: true, created: 0, updated: 0 }
  for (const { entry, changes, added } of writes) {
    result.updated += changes.size
    result.created += added.length
    const first = entry.records.end
    entry.records.insert(Buffer.from(JSON.stringify(added.map(() => ({})))))
    for (const [index, change] of added.entries()) changes.set(first + index, change)
    entry.records.change(changes)
    if (query.get('silent') !== 'true') commit(call, entry, [...changes.keys()])
  }
  return json(result)
}
