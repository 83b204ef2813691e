import { isUtf8 } from 'node:buffer'
import { type Warning, withoutMetadata } from '@sheetlift/core'
import * as z from 'zod'
import { invalidRequest } from '../errors'
import { memberText } from './member-text'
import { mediaTypeOf, metaText, parseJson, type Route, responseOf, unsupportedType, validate } from './route'

interface Definition<Shape extends z.ZodRawShape> {
  summary: string
  request: Shape
  /** The response's field that holds the result. */
  field: string
  /** Given where the result is JSON text that stands in the response as a value. */
  value?: z.ZodType
  meta: z.ZodRawShape
  convert(
    request: z.output<z.ZodObject<Shape>>,
    common: { onWarning(warning: Warning): void },
  ): { content: string; meta: object }
}

/** JSON text, or an array or object, which reaches the converter as the text that it was sent in. */
export const jsonField = z
  .union([z.string(), z.array(z.unknown()), z.looseObject({})], 'expected JSON text, an array or an object')
  .describe('JSON text, or an array or object') as z.ZodType as z.ZodType<string>

/** A route that takes JSON, and answers with one converted document. */
export function jsonRoute<Shape extends z.ZodRawShape>(definition: Definition<Shape>): Route {
  const { summary, field, value, meta, convert } = definition
  const schema = z.object(definition.request)
  return {
    summary,
    bodies: { 'application/json': schema },
    response: responseOf(field, value ?? z.string(), meta),
    checkHead({ contentType }) {
      const charset = /;\s*charset="?([^";\s]*)/i.exec(contentType)?.[1] ?? 'utf-8'
      if (mediaTypeOf(contentType) !== 'application/json' || !/^utf-?8$/i.test(charset))
        throw unsupportedType('Send the body in UTF-8, with Content-Type: application/json.')
    },
    async read(body) {
      if (!isUtf8(body)) throw invalidRequest('The body is not UTF-8.')
      const text = body.toString().replace(/^\ufeff/, '')
      const request = validate(schema, parseJson(text, 'The body'))
      const fields: Record<string, unknown> = request
      if (typeof fields.json === 'object') fields.json = memberText(text, 'json')
      const warnings: Warning[] = []
      const { content, meta } = convert(request, { onWarning: (warning) => warnings.push(warning) })
      const result = value ? content : JSON.stringify(content)
      return { pieces: [`{"${field}":`, result, `,"meta":${metaText(meta, warnings, withoutMetadata)}}`] }
    },
  }
}
