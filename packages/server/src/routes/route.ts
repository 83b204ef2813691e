import { reworded, type Warning, type Wording } from '@sheetlift/core'
import * as z from 'zod'
import { ApiError, describeIssue, invalidRequest } from '../errors'
import type { Job } from '../workers/messages'

export type RequestHead = Pick<Job, 'contentType' | 'query'>

export interface Route {
  summary: string
  /** The request's schemas by media type, and that of its query. They both check it and describe it. */
  bodies: Record<string, z.ZodType>
  query?: z.ZodObject
  /** The schema of a JSON answer, or those of a download by media type, and what its own headers mean. */
  response?: z.ZodType
  downloads?: Record<string, z.ZodType>
  headers?: Record<string, string>
  /** Refuses what it can before the body arrives. */
  checkHead(head: RequestHead): void
  /** Runs in a worker. Checks the request, and converts it. */
  read(body: Buffer, head: RequestHead): Promise<Reply>
}

export interface Reply {
  pieces: Iterable<string> | AsyncIterable<string | Uint8Array>
  /** Asked for after the last piece. Default: those of JSON. */
  headers?(): Record<string, string>
}

export const warning = z.object({
  code: z.string(),
  message: z.string(),
  count: z.int(),
  sheet: z.string().optional(),
  line: z.int().optional(),
  option: z.string().optional(),
})

export const responseOf = (field: string, value: z.ZodType, meta: z.ZodRawShape): z.ZodType =>
  z.object({ [field]: value, meta: z.object({ ...meta, warnings: z.array(warning).optional() }) })

export const metaText = (meta: object, warnings: Warning[], word?: Wording): string =>
  JSON.stringify(warnings.length > 0 ? { ...meta, warnings: warnings.map((warning) => reworded(warning, word)) } : meta)

export const mediaTypeOf = (contentType: string): string => contentType.split(';')[0].trim().toLowerCase()

export const unsupportedType = (message: string): ApiError => new ApiError(415, 'unsupported_media_type', message)

export function validate<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value, { reportInput: true })
  if (!result.success) throw invalidRequest(describeIssue(result.error, 'field', 'The body'))
  return result.data
}

export function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    throw invalidRequest(`${what} is not JSON: ${(error as Error).message}.`)
  }
}
