import * as z from 'zod'
import { version } from '../package.json'
import { FAILURES } from './errors'
import { RATE_HEADERS } from './limits/quotas'
import { ROUTES } from './routes'
import type { Route } from './routes/route'

const failure = z.object({
  error: z.object({ code: z.string(), message: z.string(), line: z.int().optional(), column: z.int().optional() }),
})

const OPEN_ROUTES: [path: string, summary: string, mediaType: string, schema: z.ZodType][] = [
  ['/', 'The web page', 'text/html', z.string()],
  ['/api/health', 'Whether the server answers', 'application/json', z.object({ ok: z.literal(true) })],
  ['/api/openapi.json', 'This document', 'application/json', z.looseObject({})],
  ['/api/style.css', 'A stylesheet for the HTML that the API returns', 'text/css', z.string()],
]

function jsonSchema(schema: z.ZodType): object {
  const { $schema: _, ...rest } = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })
  return rest
}

const contentOf = (bodies: Record<string, z.ZodType>): object =>
  Object.fromEntries(Object.entries(bodies).map(([type, schema]) => [type, { schema: jsonSchema(schema) }]))

function operation(
  path: string,
  { summary, bodies, query, response, downloads = {}, headers: own = {} }: Route,
): object {
  const headers = Object.fromEntries([
    ...RATE_HEADERS.map((name) => [name, { schema: { type: 'integer' } }]),
    ...Object.entries(own).map(([name, description]) => [name, { description, schema: { type: 'string' } }]),
  ])
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } }
  return {
    operationId: path.replace('/api/', '').replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
    summary,
    parameters: Object.entries(query?.shape ?? {}).map(([name, schema]) => ({
      name,
      in: 'query',
      schema: jsonSchema(schema),
    })),
    requestBody: { required: true, content: contentOf(bodies) },
    responses: {
      200: {
        description: summary,
        headers,
        content: contentOf(response ? { 'application/json': response } : downloads),
      },
      ...Object.fromEntries(
        Object.entries(FAILURES).map(([status, description]) => [status, { description, content }]),
      ),
    },
  }
}

export function openApiDocument(requireKey: boolean): object {
  return {
    openapi: '3.1.0',
    info: { title: 'sheetlift', version },
    security: requireKey ? [{ apiKey: [] }] : [{}, { apiKey: [] }],
    paths: Object.fromEntries([
      ...Object.entries(ROUTES).map(([path, route]) => [path, { post: operation(path, route) }]),
      ...OPEN_ROUTES.map(([path, summary, type, schema]) => {
        const responses = { 200: { description: summary, content: contentOf({ [type]: schema }) } }
        return [path, { get: { summary, security: [], responses } }]
      }),
    ]),
    components: {
      schemas: { Error: jsonSchema(failure) },
      securitySchemes: { apiKey: { type: 'apiKey', in: 'header', name: 'X-API-Key' } },
    },
  }
}
