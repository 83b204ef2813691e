import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import Busboy from '@fastify/busboy'
import { messageOf } from '@sheetlift/core'
import { check, HttpError } from '../checks'
import { type Call, data, fieldsOf, matches, pageOf, type Reply, route } from '../http'
import type { HostFile } from '../model'
import { patch } from '../platform'
import type { Extent } from '../storage'
import { detectHeader } from './detect-header'

export const fileRoutes = {
  'files.upload': route('POST', '/v1/files', upload),
  'files.detectHeader': route('POST', '/v1/files/detect-header', detectHeader),
  'files.list': route('GET', '/v1/files', ({ platform, query }) => {
    const files = [...platform.files.values()].map(({ file }) => file)
    const { skip, take } = pageOf(query, Number.MAX_SAFE_INTEGER)
    return data(files.filter(({ spaceId, mode }) => matches(query, { spaceId, mode })).slice(skip, skip + take))
  }),
  'files.get': route('GET', '/v1/files/:id', ({ platform, id }) => data(platform.files.find(id).file)),
  'files.download': route('GET', '/v1/files/:id/download', ({ platform, id }) => {
    const { file, content } = platform.files.find(id)
    const headers = { 'content-type': 'application/octet-stream', 'content-length': file.size }
    return { status: 200, headers, body: platform.storage.chunks(content) }
  }),
  'files.update': route('PATCH', '/v1/files/:id', (call) => {
    const { workbookId, status, name, mode } = fieldsOf<HostFile>(call)
    return data(patch(call.platform.files.find(call.id).file, { workbookId, status, name, mode }))
  }),
  'entitlements.list': route('GET', '/v1/entitlements', ({ platform }) => data(platform.entitlements)),
}

function* copies(chunks: Iterable<Uint8Array>): Iterable<Buffer> {
  for (const chunk of chunks) yield Buffer.from(chunk)
}

async function upload({ platform, headers, body }: Call): Promise<Reply> {
  const fields = new Map<string, string>()
  const parts: { name: string; mimetype: string; content: Promise<Extent[]> }[] = []
  try {
    const form = new Busboy({ headers: { ...headers, 'content-type': headers['content-type'] ?? '' } })
    form.on('field', (key, value) => fields.set(key, value))
    form.on('file', (key, stream, name, _encoding, mimetype) => {
      // A broken part also fails the form, which is where it is reported.
      const content = platform.storage.putStream(stream).catch(() => [])
      if (key === 'file') parts.push({ name: name ?? 'file', mimetype, content })
    })
    // The spool may reuse a chunk's memory, and the form parser holds on to it.
    await pipeline(Readable.from(copies(body.chunks())), form)
  } catch (error) {
    throw new HttpError(400, `The body is not a multipart form: ${messageOf(error)}`)
  }
  const mode = fields.get('mode') ?? 'import'
  check(parts.length === 1, 'The form must hold one file')
  check(mode === 'import' || mode === 'export', 'mode must be import or export')
  const [{ name, content, mimetype }] = parts
  return data(platform.addFile(name, await content, mode, mimetype))
}
