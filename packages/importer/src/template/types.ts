export const FIELD_TYPES = [
  'string',
  'number',
  'boolean',
  'date',
  'enum',
  'string-list',
  'enum-list',
  'reference',
  'reference-list',
] as const

export type FieldType = (typeof FIELD_TYPES)[number]
export type Level = 'error' | 'warn' | 'info'

export interface EnumOption {
  value?: unknown
  label?: string
  alternativeNames?: readonly string[]
}

export interface ConstraintConfig {
  message?: string
  /** Only `error`, the default, makes a row invalid. */
  level?: Level
  [setting: string]: unknown
}

export interface Constraint {
  type: 'required' | 'unique' | 'computed' | 'external' | 'stored'
  /** For `external` and `stored`: `pattern`, `range`, `length`, `email`, `phone`, or one of the import's `validators`. */
  validator?: string
  config?: object
}

export interface SheetConstraint {
  type: string
  name?: string
  fields?: readonly string[]
  /** A row is compared only when it fills all of these. */
  requiredFields?: readonly string[]
  config?: object
}

export interface FieldConfig {
  decimalPlaces?: number
  options?: readonly EnumOption[]
  allowCustom?: boolean
}

export interface Field {
  key: string
  type: FieldType
  label?: string
  description?: string
  alternativeNames?: readonly string[]
  constraints?: readonly Constraint[]
  config?: FieldConfig | object
  /** `metadata.default` fills a blank cell. */
  metadata?: { default?: unknown; [key: string]: unknown }
}

/** A Flatfile Blueprint `SheetConfig`. Its other keys are ignored. */
export interface Template {
  name: string
  slug?: string
  fields: readonly Field[]
  constraints?: readonly SheetConstraint[]
  /** Keeps the columns that match no field, as text. */
  allowAdditionalFields?: boolean
  /** Below it, a match is only a suggestion. Default: 0.8. */
  mappingConfidenceThreshold?: number
}

export const configOf = ({ config }: { config?: object }): ConstraintConfig => (config ?? {}) as ConstraintConfig

export const fieldConfigOf = ({ config }: Field): FieldConfig => config ?? {}

export const isList = ({ type }: Field): boolean => type.endsWith('-list')

export const hasConstraint = (field: Field, type: Constraint['type']): boolean =>
  field.constraints?.some((constraint) => constraint.type === type) ?? false

export const slugOf = ({ slug, name }: Pick<Template, 'slug' | 'name'>): string =>
  slug ??
  (name
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join('-') ||
    name)
