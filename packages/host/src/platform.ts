import { randomBytes } from 'node:crypto'
import { extname } from 'node:path'
import { HttpError } from './checks'
import type { Entitlement, HostEvent, HostFile, HostJob, HostSheet, HostWorkbook, RecordCounts } from './model'
import type { RecordStore } from './record-store'
import { type Extent, Storage, sizeOf } from './storage'

export class Collection<Item> extends Map<string, Item> {
  private readonly noun: string

  constructor(noun: string) {
    super()
    this.noun = noun
  }

  find(id: string): Item {
    const item = this.get(id)
    if (item === undefined) throw new HttpError(404, `${this.noun} ${id} not found`)
    return item
  }
}

export interface SheetEntry {
  sheet: HostSheet
  records: RecordStore
}

export type NewEvent = Pick<HostEvent, 'topic' | 'domain' | 'context'> & Partial<Pick<HostEvent, 'payload' | 'dataUrl'>>

/** What the routes read and change: one account with one environment and one space. */
export class Platform {
  private readonly idPrefix = randomBytes(3).toString('hex')
  private idCount = 0
  private readonly deliver: (event: HostEvent) => void
  private readonly nextCountLagMs: () => number
  readonly entitlements: Entitlement[]
  readonly context = {
    accountId: this.newId('acc'),
    environmentId: this.newId('env'),
    spaceId: this.newId('sp'),
    actorId: this.newId('usr'),
  }
  readonly storage = new Storage()
  readonly files = new Collection<{ file: HostFile; content: Extent[] }>('File')
  readonly jobs = new Collection<HostJob>('Job')
  readonly workbooks = new Collection<HostWorkbook>('Workbook')
  readonly sheets = new Collection<SheetEntry>('Sheet')
  /** The positions of a commit's records are in storage, as JSON. */
  readonly commits = new Collection<{ sheetId: string; positions: Extent }>('Commit')
  readonly events = new Collection<HostEvent>('Event')

  constructor(entitlements: Entitlement[], deliver: (event: HostEvent) => void, nextCountLagMs: () => number) {
    this.nextCountLagMs = nextCountLagMs
    this.entitlements = entitlements
    this.deliver = deliver
  }

  /** A sheet's counts as a client gets them, which may be late. */
  cachedCounts(sheetId: string): RecordCounts {
    return this.sheets.find(sheetId).records.counts(this.nextCountLagMs())
  }

  newId(kind: string): string {
    return `us_${kind}_${this.idPrefix}${++this.idCount}`
  }

  newResource(kind: string): { id: string; createdAt: string; updatedAt: string } {
    return { id: this.newId(kind), createdAt: now(), updatedAt: now() }
  }

  addFile(name: string, content: Extent[], mode: HostFile['mode'], mimetype = 'application/octet-stream'): HostFile {
    const { spaceId, environmentId } = this.context
    const size = sizeOf(content)
    const file: HostFile = {
      ...this.newResource('fl'),
      name,
      ext: extname(name).slice(1),
      mode,
      status: 'partial',
      mimetype,
      encoding: '7bit',
      size,
      bytesReceived: size,
      spaceId,
      environmentId,
    }
    this.files.set(file.id, { file, content })
    this.raise({ topic: 'file:created', domain: 'file', context: { fileId: file.id } })
    return file
  }

  raise({ context, payload = {}, ...rest }: NewEvent): void {
    const event = {
      id: this.newId('evt'),
      createdAt: now(),
      ...rest,
      context: { ...this.context, ...context },
      payload,
    }
    this.events.set(event.id, event)
    this.deliver(event)
  }
}

export const now = (): string => new Date().toISOString()

/** Sets the fields that are given, as a PATCH does. */
export function patch<Item extends { updatedAt: string }>(item: Item, fields: Partial<Item>): Item {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined)
  return Object.assign(item, Object.fromEntries(given), { updatedAt: now() })
}
