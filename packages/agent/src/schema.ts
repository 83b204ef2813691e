import { is, messageOf } from '@sheetlift/core'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'
import { zodToJsonSchema } from 'zod-to-json-schema'
import { invalidOption, isRecord } from './checks'

/** A schema of Zod 3 or 4. */
export interface Schema<Output = unknown> {
  parseAsync(value: unknown): Promise<Output>
}

const isZod4 = (schema: object) => '_zod' in schema

export const aSchema = is.rule(
  'a Zod schema',
  (value) => isRecord(value) && typeof value.parseAsync === 'function' && (isZod4(value) || '_def' in value),
)

/** Describes what the schema takes in, since that is what a model writes. */
export function jsonSchemaOf(schema: Schema): Record<string, unknown> {
  const { $schema: _, ...json } = isZod4(schema)
    ? z.toJSONSchema(schema as z.ZodType, {
        io: 'input',
        unrepresentable: 'any',
        override({ zodSchema, jsonSchema }) {
          if (zodSchema._zod.def.type === 'date') Object.assign(jsonSchema, { type: 'string', format: 'date-time' })
        },
      })
    : zodToJsonSchema(schema as never, { pipeStrategy: 'input' })
  return json
}

export function objectSchema(owner: string, members: { name: string; description: string; schema: Schema }[]): Schema {
  const shape = <Type>(describe: (schema: Type, description: string) => Type) =>
    Object.fromEntries(members.map(({ name, description, schema }) => [name, describe(schema as Type, description)]))
  if (members.every(({ schema }) => isZod4(schema))) {
    // A schema of zod/mini has no `describe`.
    return z.object(
      shape<z.ZodType>((schema, description) => schema.clone().register(z.globalRegistry, { description })),
    )
  }
  if (members.some(({ schema }) => isZod4(schema))) throw invalidOption(`${owner} mixes schemas of Zod 3 and Zod 4.`)
  return z3.object(shape<z3.ZodType>((schema, description) => schema.describe(description)))
}

export function describeIssues(error: unknown): string {
  const issues = (error as Partial<z.ZodError> | undefined)?.issues
  if (!Array.isArray(issues)) return messageOf(error)
  return issues.map(({ path, message }) => (path.length ? `${path.join('.')}: ${message}` : message)).join('; ')
}
