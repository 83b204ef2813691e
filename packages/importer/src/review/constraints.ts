import type { HookRecord } from '../hooks/record'
import { listed, own, quoted } from '../json'
import type { CellValue, Message, MessageSource } from '../state'
import { placeOf, templateError } from '../template/check'
import { type ConstraintConfig, configOf, type Field } from '../template/types'
import type { DecimalMark } from '../values/number'
import { BUILT_IN, type Test } from './validators'

/** Returns a message, or nothing for a good value. It is not called for an empty value, or one of the wrong type. */
export type Validator = (value: NonNullable<CellValue>, config: ConstraintConfig, record: HookRecord) => unknown

export interface FieldChecks {
  required: ConstraintConfig[]
  builtIn: { test: Test; config: ConstraintConfig }[]
  custom: { name: string; validate: Validator; config: ConstraintConfig }[]
}

export const messageFor = (config: ConstraintConfig, fallback: string, source: MessageSource): Message => ({
  type: config.level ?? 'error',
  message: config.message ?? fallback,
  source,
})

/** The constraints of a field that look at one row only. */
export function checksOf(field: Field, validators: Record<string, Validator> = {}, decimal?: DecimalMark): FieldChecks {
  const checks: FieldChecks = { required: [], builtIn: [], custom: [] }
  for (const constraint of field.constraints ?? []) {
    const { type, validator: name = '' } = constraint
    const config = configOf(constraint)
    if (type === 'required') checks.required.push(config)
    if (type !== 'external' && type !== 'stored') continue
    const validate = own(validators, name)
    const factory = own(BUILT_IN, name)
    if (validate) checks.custom.push({ name, validate, config })
    else if (factory) checks.builtIn.push({ test: factory(config, field, decimal), config })
    else {
      const known = listed(Object.keys({ ...BUILT_IN, ...validators }))
      throw templateError(placeOf(field), `the validator ${quoted(name)} is unknown. The validators are ${known}.`)
    }
  }
  return checks
}
