import type { Field } from '../template/types'
import { type Caster, type CastOptions, casterFor, type Notation } from './cast'
import type { CellValue } from './cell-value'
import type { SavedClean } from './clean'
import { Miscast } from './miscast'
import type { Note } from './notes'
import { numberParser } from './number'
import { isBlank, plainValue } from './plain'

/** A template serves many files, so its numbers do not follow the decimal mark of one. */
function defaultOf({ type, metadata }: Field): CellValue {
  const value = plainValue(metadata?.default)
  const number = type === 'number' && typeof value === 'string' && numberParser({ decimal: 'assumed' })(value)
  return typeof number === 'number' ? number : value
}

export function cleanerOf({ trim = true, replace }: Partial<SavedClean> = {}): (text: string) => string {
  const trimmed = (text: string) => (trim ? text.trim() : text)
  if (!replace) return trimmed
  const expression = new RegExp(replace.pattern, replace.flags)
  return (text) => trimmed(text).replace(expression, replace.with)
}

/** Cleans and casts the values of one field. */
export class FieldReader {
  /** Why the last value stayed as written. Kept here, so that a good cell allocates nothing. */
  problem: Miscast | undefined
  readonly notes = new Map<Note, number>()
  private readonly castCell: Caster
  /** For what a hook or a default gives. That is not from the file, so the column says nothing of its notation. */
  private readonly castGiven: Caster
  private readonly trim: boolean
  private readonly clean: (text: string) => string
  private readonly fallback: CellValue

  constructor(field: Field, { decimal, dateOrder }: CastOptions, column: Notation, clean: SavedClean | undefined) {
    const count = (note: Note) => this.notes.set(note, (this.notes.get(note) ?? 0) + 1)
    this.castCell = casterFor(field, column, count)
    this.castGiven = casterFor(field, { decimal, dateOrder }, (note) => note !== 'decimal_assumed' && count(note))
    this.trim = clean?.trim ?? true
    this.clean = cleanerOf(clean)
    this.fallback = clean?.default !== undefined ? clean.default : defaultOf(field)
  }

  read(input: CellValue): CellValue {
    const cleaned = typeof input === 'string' ? this.clean(input) : input
    if (isBlank(cleaned)) return this.cast(this.fallback)
    const cast = this.castCell(cleaned as NonNullable<CellValue>)
    return this.castOr(cast, this.trim && typeof input === 'string' ? input.trim() : input)
  }

  cast(value: CellValue): CellValue {
    return this.castOr(isBlank(value) ? null : this.castGiven(value as NonNullable<CellValue>), value)
  }

  private castOr(cast: CellValue | Miscast, written: CellValue): CellValue {
    const failed = typeof cast === 'object' && cast instanceof Miscast
    this.problem = failed ? cast : undefined
    // A copy, since a hook may change a list in place.
    return failed ? plainValue(written) : cast
  }
}
