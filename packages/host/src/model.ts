export interface Entitlement {
  key: string
  metadata?: Record<string, unknown>
}

interface Resource {
  id: string
  createdAt: string
  updatedAt: string
}

export interface HostFile extends Resource {
  name: string
  /** Without the dot, in the name's own letter case. */
  ext: string
  mode: 'import' | 'export'
  /** `partial` until a listener marks the file `complete` or `failed`. */
  status: string
  mimetype: string
  encoding: string
  size: number
  bytesReceived: number
  spaceId: string
  environmentId: string
  workbookId?: string
}

export interface Ack {
  progress?: number
  info?: string
}

export interface HostJob extends Resource {
  type: string
  operation: string
  source: string
  /** `created`, `ready`, `executing`, `complete` or `failed`. */
  status: string
  spaceId: string
  environmentId: string
  fileId?: string
  parentId?: string
  input?: unknown
  progress?: number
  info?: string
  outcome?: { message?: string; [key: string]: unknown }
  startedAt?: string
  finishedAt?: string
  /** Every ack, in order. The routes leave it out. */
  acks: Ack[]
}

export interface HostField {
  key: string
  type: string
  label?: string
  description?: string
}

export interface SheetConfig {
  name: string
  slug?: string
  fields: HostField[]
  allowAdditionalFields?: boolean
  metadata?: unknown
}

export interface HostSheet extends Resource {
  name: string
  slug: string
  workbookId: string
  config: SheetConfig
  metadata?: unknown
}

export interface HostWorkbook extends Resource {
  name: string
  spaceId: string
  environmentId: string
  sheets: HostSheet[]
  labels?: string[]
  treatments?: string[]
  namespace?: string
  metadata?: unknown
  settings?: { trackChanges?: boolean }
}

export interface CellMessage {
  /** `error`, `warn` or `info`. */
  type?: string
  message?: string
}

export interface HostCell {
  value?: unknown
  messages: CellMessage[]
  valid: boolean
}

export interface HostRecord {
  id: string
  values: Record<string, HostCell>
  metadata: Record<string, unknown>
  config?: unknown
  valid: boolean
}

export interface RecordCounts {
  total: number
  valid: number
  error: number
}

export interface HostEvent {
  id: string
  topic: string
  domain: string
  createdAt: string
  context: Record<string, unknown>
  payload: Record<string, unknown>
  dataUrl?: string
  acknowledgedAt?: string
}

export interface HostRequest {
  /** The SDK's name for the call, such as `records.insert`. */
  route: string
  method: string
  /** With its query. */
  path: string
  headers: Record<string, string | string[] | undefined>
  /** The size of the body as sent. */
  bytes: number
  /** How many records an insert or an update wrote. */
  records?: number
  /** Unset while the request is open, and when it got no answer. */
  status?: number
  /** What was injected, such as `500 after` or `drop before`. */
  fault?: string
  /** By `performance.now()`. */
  startedAt: number
  finishedAt?: number
}
