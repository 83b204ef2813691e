import { checkValue, invalidOption } from './checks'
import { aSchema, objectSchema, type Schema } from './schema'
import { Tool } from './tool'

type Key = string | symbol
type Method = (...args: unknown[]) => unknown

interface Declaration {
  name?: string
  description?: string
  /** By position. */
  params: ({ name: string; description: string; schema: Schema } | undefined)[]
}

const declarations = new WeakMap<object, Map<Key, Declaration>>()

function declarationOf(prototype: object, key: Key | undefined): Declaration {
  // A standard decorator is given a context object in place of the key.
  if (typeof key === 'object')
    throw invalidOption('The tool decorators need "experimentalDecorators" in tsconfig.json.')
  if (key === undefined || typeof prototype === 'function') {
    throw invalidOption('The tool decorators go on instance methods, not on a constructor or a static method.')
  }
  const methods = declarations.get(prototype) ?? new Map<Key, Declaration>()
  const declaration = methods.get(key) ?? { params: [] }
  declarations.set(prototype, methods.set(key, declaration))
  return declaration
}

/** Makes a method of an `Agent` subclass a tool of each instance. */
export function ToolName(name: string): MethodDecorator {
  return (prototype, key) => {
    declarationOf(prototype, key).name = name
  }
}

export function ToolDescription(text: string): MethodDecorator {
  return (prototype, key) => {
    declarationOf(prototype, key).description = text
  }
}

/** Every parameter of a tool's method needs one. */
export function ToolParam(name: string, description: string, schema: Schema): ParameterDecorator {
  checkValue(`The schema of the parameter "${name}"`, schema, aSchema)
  return (prototype, key, position) => {
    declarationOf(prototype, key).params[position] = { name, description, schema }
  }
}

export function decoratedTools(agent: object): Tool[] {
  return [...inherited(agent)].map(([key, declaration]) => toolOf(agent as Record<Key, Method>, key, declaration))
}

/** A subclass that decorates a method again replaces its parent's declaration. */
function inherited(object: object | null): Map<Key, Declaration> {
  if (!object) return new Map()
  return new Map([...inherited(Object.getPrototypeOf(object)), ...(declarations.get(object) ?? [])])
}

function toolOf(agent: Record<Key, Method>, key: Key, { name, description = '', params }: Declaration): Tool {
  const method = `The method ${String(key)}`
  if (name === undefined) throw invalidOption(`${method} has tool decorators, but no @ToolName.`)
  const members = Array.from({ length: Math.max(params.length, agent[key].length) }, (_, position) => {
    const param = params[position]
    if (!param) throw invalidOption(`${method} has no @ToolParam on parameter ${position + 1}.`)
    return param
  })
  if (new Set(members.map(({ name }) => name)).size < members.length) {
    throw invalidOption(`${method} gives two parameters one name.`)
  }
  return new Tool({
    name,
    description,
    parameters: objectSchema(method, members) as Schema<Record<string, unknown>>,
    executeFn: (args) => agent[key](...members.map((member) => args[member.name])),
  })
}
