import { check, isObject, parseJson } from '../checks'
import { type Call, data, pageOf, type Reply, route, success, textOf } from '../http'
import type { HostRecord } from '../model'
import type { SheetEntry } from '../platform'
import type { RecordChange } from '../record-store'
import { bytesOf } from '../storage'

const MAX_IDS = 100
const RECORDS_PER_EVENT = 1000

export const recordRoutes = {
  'records.insert': route('POST', '/v1/sheets/:id/records', insert),
  'records.get': route('GET', '/v1/sheets/:id/records', get),
  'records.update': route('PUT', '/v1/sheets/:id/records', update),
  'records.delete': route('DELETE', '/v1/sheets/:id/records', ({ platform, id, query }) => {
    const { records } = platform.sheets.find(id)
    check(query.has('ids'), 'ids is required')
    records.change(new Map(idsOf(query).map((recordId) => [records.positionOf(recordId), null])))
    return success()
  }),
  'commits.complete': route('POST', '/v1/commits/:id/complete', ({ platform, id }) => {
    platform.commits.find(id)
    return success()
  }),
}

function idsOf(query: URLSearchParams): string[] {
  const ids = query.getAll('ids')
  check(ids.length <= MAX_IDS, `A request may name ${MAX_IDS} ids at most`)
  return ids
}

function insert(call: Call): Reply {
  const entry = call.platform.sheets.find(call.id)
  const first = entry.records.end
  const length = entry.records.insert(bytesOf(call.body))
  const positions = Array.from({ length }, (_, index) => first + index)
  return data({ success: true, ...commit(call, entry, positions) })
}

function update(call: Call): Reply {
  const entry = call.platform.sheets.find(call.id)
  const body = parseJson(textOf(call))
  check(Array.isArray(body) && body.every(isObject), 'The body must be a JSON array of records')
  const changes = new Map(body.map((change) => [entry.records.positionOf(change.id), change as RecordChange]))
  entry.records.change(changes)
  return data({ success: true, ...commit(call, entry, [...changes.keys()]) })
}

/** Notes a write and, unless the request disables hooks, tells the listeners. */
export function commit({ platform, headers, log }: Call, { sheet }: SheetEntry, positions: number[]) {
  log.records = (log.records ?? 0) + positions.length
  const commitId = platform.newId('vr')
  const ids = { commitId, versionId: commitId }
  platform.commits.set(commitId, {
    sheetId: sheet.id,
    positions: platform.storage.put(Buffer.from(JSON.stringify(positions))),
  })
  if (headers['x-force-hooks'] !== 'true' && headers['x-disable-hooks'] === 'true') return ids

  const { workbookId, slug } = sheet
  // One event for each page, since a hook reads its `dataUrl` once and holds all of it in memory.
  for (let page = 1; (page - 1) * RECORDS_PER_EVENT < positions.length; page++) {
    platform.raise({
      topic: 'commit:created',
      domain: 'workbook',
      context: { workbookId, sheetId: sheet.id, sheetSlug: slug, slugs: { sheet: slug }, ...ids },
      payload: platform.workbooks.find(workbookId).settings?.trackChanges ? { trackChanges: true } : {},
      dataUrl: `v1/sheets/${sheet.id}/records?commitId=${commitId}&pageSize=${RECORDS_PER_EVENT}&pageNumber=${page}`,
    })
  }
  return ids
}

function get(call: Call): Reply {
  const { platform, id, query } = call
  const store = platform.sheets.find(id).records
  const { skip, take } = pageOf(query, 10_000)
  const filter = query.get('filter') ?? 'all'
  const positions = positionsOf(call)
  let found: Iterable<HostRecord>
  if (filter === 'all') found = positions ? store.at(positions.slice(skip, skip + take)) : store.all(skip)
  else found = byValidity(positions ? store.at(positions) : store.all(), filter, skip)

  const records: HostRecord[] = []
  for (const record of found) if (records.push(record) === take) break
  return data({
    success: true,
    records,
    counts: query.get('includeCounts') === 'true' ? platform.cachedCounts(id) : undefined,
  })
}

/** The records that the query names by commit or id, or `undefined` for all of them. */
function positionsOf({ platform, id, query }: Call): number[] | undefined {
  const { records } = platform.sheets.find(id)
  const named = query.has('ids') ? idsOf(query).map((recordId) => records.positionOf(recordId)) : undefined
  const commitId = query.get('commitId') ?? query.get('versionId')
  if (!commitId) return named
  const { sheetId, positions } = platform.commits.find(commitId)
  const written: number[] = sheetId === id ? JSON.parse(platform.storage.get(positions).toString()) : []
  return named ? written.filter((position) => named.includes(position)) : written
}

function* byValidity(records: Iterable<HostRecord>, filter: string, skip: number): Iterable<HostRecord> {
  check(filter === 'valid' || filter === 'error', 'filter must be all, valid or error')
  let seen = 0
  for (const record of records) if (record.valid === (filter === 'valid') && seen++ >= skip) yield record
}
