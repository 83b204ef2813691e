import { checkOptions, is, partsOf, type Rule, SheetliftError, worded } from '@sheetlift/core'
import { anObject, asSaved, isObject, quoted } from '../json'
import { FIELD_TYPES, type Field, fieldConfigOf, type Template } from './types'

export const templateError = (place: string, problem: string): SheetliftError =>
  new SheetliftError('invalid_option', `In the template, ${place}: ${problem}`)

export const placeOf = (field: Field): string => `field ${quoted(field.key)}`

const names = is.listOf(is.string)
const objects = is.listOf(anObject)

/** As `checkOptions`, for a part of the template. A null, which Blueprints may have, is removed. */
export function checkPart(place: string, part: object, rules: Record<string, Rule>, needed: string[] = []): void {
  const values = part as Record<string, unknown>
  for (const name of Object.keys(rules)) if (values[name] === null) delete values[name]
  const lacked = needed.find((name) => values[name] === undefined)
  if (lacked) throw templateError(place, `${lacked} is missing.`)
  try {
    checkOptions(part, rules)
  } catch (error) {
    throw templateError(
      place,
      worded(partsOf(error), (mention) => ('option' in mention ? mention.option : undefined)),
    )
  }
}

/** A checked copy that is plain JSON. Validators are checked when they are compiled. */
export function checkTemplate(given: Template): Template {
  if (!isObject(given)) throw new SheetliftError('invalid_option', 'The template must be an object: { name, fields }.')
  const template = asSaved<Template>(given, 'The template')
  const rules = {
    name: is.text,
    slug: is.text,
    fields: objects,
    constraints: objects,
    allowAdditionalFields: is.boolean,
    mappingConfidenceThreshold: is.rule(
      'a number from 0 to 1',
      (value) => typeof value === 'number' && value >= 0 && value <= 1,
    ),
  }
  checkPart('at the top', template, rules, ['fields', 'name'])
  if (template.fields.length === 0) throw templateError('at the top', 'fields is empty.')

  const keys = new Set<string>()
  for (const [index, field] of template.fields.entries()) {
    checkPart(`field ${index + 1}`, field, { key: is.text }, ['key'])
    if (keys.has(field.key)) throw templateError(placeOf(field), 'the key is repeated.')
    keys.add(field.key)
    checkField(field)
  }
  for (const [index, constraint] of (template.constraints ?? []).entries()) {
    const place = `sheet constraint ${constraint.name ? quoted(constraint.name) : index + 1}`
    const rules = { type: is.oneOf('unique'), name: is.string, fields: names, requiredFields: names, config: anObject }
    checkPart(place, constraint, rules, ['type', 'fields'])
    const { fields = [], requiredFields = [] } = constraint
    if (fields.length === 0) throw templateError(place, 'fields is empty.')
    const unknown = [...fields, ...requiredFields].find((key) => !keys.has(key))
    if (unknown !== undefined) throw templateError(place, `there is no field ${quoted(unknown)}.`)
    checkConstraintConfig(place, constraint.config)
  }
  return template
}

function checkField(field: Field): void {
  const place = placeOf(field)
  const rules = {
    type: is.oneOf(...FIELD_TYPES),
    label: is.string,
    alternativeNames: names,
    constraints: objects,
    config: anObject,
    metadata: anObject,
  }
  checkPart(place, field, rules, ['type'])
  const config = fieldConfigOf(field)
  checkPart(place, config, { decimalPlaces: is.integer(0, 100), options: objects, allowCustom: is.boolean })
  if (field.type.startsWith('enum') && !config.options && !config.allowCustom) {
    throw templateError(place, 'config.options is missing.')
  }
  const value = is.either(is.string, is.boolean, is.rule('a number', Number.isFinite))
  for (const option of config.options ?? []) {
    checkPart(`an option of ${place}`, option, { value, label: is.string, alternativeNames: names }, ['value'])
  }
  for (const constraint of field.constraints ?? []) {
    const type = is.oneOf('required', 'unique', 'computed', 'external', 'stored')
    const needed = constraint.type === 'external' || constraint.type === 'stored' ? ['validator'] : ['type']
    checkPart(`a constraint of ${place}`, constraint, { type, validator: is.text }, needed)
    checkConstraintConfig(`a constraint of ${place}`, constraint.config)
  }
}

function checkConstraintConfig(place: string, config: unknown): void {
  // A validator of the user's may take any config.
  if (!isObject(config)) return
  const level = is.oneOf('error', 'warn', 'info')
  checkPart(place, config, { message: is.string, level, caseSensitive: is.boolean, ignoreEmpty: is.boolean })
}
