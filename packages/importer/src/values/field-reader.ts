import type { Field } from '../template/types'
import { type Caster, type CastOptions, casterFor } from './cast'
import type { CellValue } from './cell-value'
import type { SavedClean } from './clean'
import { Miscast } from './miscast'
import { parseNumber } from './number'
import { isBlank, plainValue } from './plain'

/** A template serves many files, so its numbers do not follow the decimal mark of one. */
function defaultOf({ type, metadata }: Field): CellValue {
  const value = plainValue(metadata?.default)
  const number = type === 'number' && typeof value === 'string' ? parseNumber(value, undefined) : undefined
  return typeof number === 'number' ? number : value
}

/** Cleans and casts the values of one field. */
export class FieldReader {
  /** Why the last value stayed as written. Kept here, so that a good cell allocates nothing. */
  problem: Miscast | undefined
  timesLeftOut = 0
  private readonly caster: Caster
  private readonly trim: boolean
  private readonly replace?: (text: string) => string
  private readonly fallback: CellValue

  constructor(field: Field, options: CastOptions, clean: SavedClean | undefined) {
    this.caster = casterFor(field, options, () => this.timesLeftOut++)
    this.trim = clean?.trim ?? true
    this.fallback = clean?.default !== undefined ? clean.default : defaultOf(field)
    if (clean?.replace) {
      const { pattern, flags, with: replacement } = clean.replace
      const expression = new RegExp(pattern, flags)
      this.replace = (text) => text.replace(expression, replacement)
    }
  }

  read(input: CellValue): CellValue {
    const written = this.trim && typeof input === 'string' ? input.trim() : input
    const cleaned = this.replace && typeof written === 'string' ? this.replace(written) : written
    if (isBlank(cleaned)) return this.cast(this.fallback)
    return this.castFilled(cleaned as NonNullable<CellValue>, written)
  }

  cast(value: CellValue): CellValue {
    this.problem = undefined
    return isBlank(value) ? null : this.castFilled(value as NonNullable<CellValue>, value)
  }

  private castFilled(value: NonNullable<CellValue>, written: CellValue): CellValue {
    const cast = this.caster(value)
    const failed = typeof cast === 'object' && cast instanceof Miscast
    this.problem = failed ? cast : undefined
    // A copy, since a hook may change a list in place.
    return failed ? plainValue(written) : cast
  }
}
