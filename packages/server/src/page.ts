import { readFile } from 'node:fs/promises'
import type { Context } from 'hono'
import { getMimeType } from 'hono/utils/mime'

const FOLDER = new URL('./web/', import.meta.url)

/** No segment starts with a dot, and nothing is escaped, so a path cannot leave the folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/

export const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' blob:",
  "worker-src 'self' blob:",
  "img-src 'self' blob: data:",
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

/** Answers with a file of the built web page. */
export async function servePage(c: Context): Promise<Response> {
  const path = c.req.path === '/' ? '/index.html' : c.req.path
  const bytes = PLAIN_PATH.test(path) && (await readFile(new URL(`.${path}`, FOLDER)).catch(nothingIfAbsent))
  if (!bytes) return c.notFound()
  return c.body(bytes, 200, {
    'Content-Type': getMimeType(path) ?? 'application/octet-stream',
    'Content-Length': String(bytes.length),
    // An asset's name holds the hash of its content.
    'Cache-Control': path.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
  })
}

function nothingIfAbsent(error: NodeJS.ErrnoException): undefined {
  if (!['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG'].includes(error.code ?? '')) throw error
}
