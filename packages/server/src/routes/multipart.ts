import { Busboy } from '@fastify/busboy'
import { messageOf } from '@sheetlift/core'
import { invalidRequest } from '../errors'

export interface Part {
  name: string
  fileName?: string
  bytes: Buffer
}

/** The parts of a `multipart/form-data` body, each as the bytes that were sent. */
export function readParts(body: Buffer, contentType: string): Promise<Part[]> {
  return new Promise<Part[]>((resolve, reject) => {
    const parts: Part[] = []
    new Busboy({ headers: { 'content-type': contentType }, isPartAFile: () => true })
      .on('file', (name, stream, fileName) => {
        const pieces: Buffer[] = []
        stream.on('data', (piece: Buffer) => pieces.push(piece)).on('error', reject)
        stream.on('end', () => parts.push({ name, fileName, bytes: Buffer.concat(pieces) }))
      })
      .on('error', reject)
      .on('finish', () => resolve(parts))
      .end(body)
  }).catch((error) => {
    throw invalidRequest(`The body is not multipart/form-data: ${messageOf(error)}.`)
  })
}
