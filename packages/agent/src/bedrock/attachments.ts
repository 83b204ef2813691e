import type { ContentBlock, DocumentFormat, ImageFormat, VideoFormat } from '@aws-sdk/client-bedrock-runtime'
import { SheetliftError } from '@sheetlift/core'
import type { Attachment } from '../message'
import type { Dialect } from './dialect'

const FORMATS: Record<Attachment['type'], Record<string, DocumentFormat | ImageFormat | VideoFormat>> = {
  document: {
    'application/pdf': 'pdf',
    'text/csv': 'csv',
    'application/msword': 'doc',
    'application/vnd.openxmlformats-officedocument.wordprocessingml.document': 'docx',
    'application/vnd.ms-excel': 'xls',
    'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet': 'xlsx',
    'text/html': 'html',
    'text/plain': 'txt',
    'text/markdown': 'md',
  },
  image: { 'image/png': 'png', 'image/jpeg': 'jpeg', 'image/jpg': 'jpeg', 'image/gif': 'gif', 'image/webp': 'webp' },
  video: {
    'video/x-matroska': 'mkv',
    'video/quicktime': 'mov',
    'video/mp4': 'mp4',
    'video/webm': 'webm',
    'video/x-flv': 'flv',
    'video/mpeg': 'mpeg',
    'video/mpg': 'mpg',
    'video/x-ms-wmv': 'wmv',
    'video/3gpp': 'three_gp',
  },
}

const MEGABYTE = 2 ** 20
const LIMITS = { document: { count: 5, megabytes: 4.5 }, image: { count: 20, megabytes: 3.75 } }

/** Neighbouring user messages travel as one turn, so it is the turn that counts. */
export function checkAttachmentCounts(turn: readonly ContentBlock[]): void {
  for (const [type, limit] of Object.entries(LIMITS)) {
    const count = turn.filter((block) => type in block).length
    if (count <= limit.count) continue
    const message = `A message has too many attachments: ${count} ${type}s. Bedrock takes up to ${limit.count}.`
    throw new SheetliftError('invalid_input', message)
  }
}

function checkSize({ type, name, mimeType }: Attachment, size: number): void {
  if (type === 'video' || size <= LIMITS[type].megabytes * MEGABYTE) return
  const which = name ? JSON.stringify(name) : `of type ${mimeType}`
  const message = `The ${type} ${which} has ${size} bytes. Bedrock takes up to ${LIMITS[type].megabytes} MB.`
  throw new SheetliftError('invalid_input', message)
}

/** `takenNames` holds the request's document names so far, since Converse refuses one that repeats. */
export function attachmentBlock(attachment: Attachment, dialect: Dialect, takenNames: Set<string>): ContentBlock {
  const { type, mimeType, data, name } = attachment
  const mediaType = mimeType.split(';')[0].trim().toLowerCase()
  if (!Object.hasOwn(FORMATS[type], mediaType)) {
    const known = Object.keys(FORMATS[type]).join(', ')
    throw new SheetliftError('invalid_input', `The ${type} type ${mimeType} is unsupported. Bedrock takes ${known}.`)
  }
  const block = { format: FORMATS[type][mediaType], source: { bytes: bytesOf(data) } }
  if (!dialect.takesAnySizeOf(block.format)) checkSize(attachment, block.source.bytes.length)
  const named = type === 'document' ? { ...block, name: documentName(name ?? '', takenNames) } : block
  return { [type]: named } as unknown as ContentBlock
}

function bytesOf(data: Uint8Array | string): Uint8Array {
  if (data.length === 0) throw new SheetliftError('invalid_input', 'An attachment is empty.')
  if (typeof data !== 'string') return data
  // Node's decoder skips what is not base64, which would turn plain text into noise.
  const bytes = Buffer.from(data, 'base64')
  if (bytes.toString('base64') === data.replace(/[\r\n]/g, '')) return bytes
  throw new SheetliftError('invalid_input', "An attachment's data must be bytes or base64. Use Buffer.from(text).")
}

function documentName(name: string, takenNames: Set<string>): string {
  const unaccented = name.normalize('NFKD').replace(/\p{M}/gu, '')
  const base =
    unaccented
      .replace(/[^a-z\d()[\]-]+/gi, ' ')
      .slice(0, 190)
      .trim() || 'document'
  let unique = base
  for (let count = 2; takenNames.has(unique.toLowerCase()); count++) unique = `${base} (${count})`
  takenNames.add(unique.toLowerCase())
  return unique
}
