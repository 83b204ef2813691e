import { mainSheets, uniqueNames } from '@sheetlift/core'
import { wordsOf } from '../matching/similarity'
import { type ReadSheets, sheetsOf } from '../reading/given-sheets'
import { casterFor } from '../values/cast'
import { Miscast } from '../values/miscast'
import { type Field, slugOf, type Template } from './types'

const MOST_CATEGORIES = 10
/** A column is a category when each of its values is used this often on average. */
const USES_PER_CATEGORY = 5
/** Codes, phone numbers and the like, which a number would change. */
const LOOKS_LIKE_CODE = /^(?:[-+]?0\d|\+|\d+e\d+$)|\d[ ']\d/i

type Guess = 'boolean' | 'number' | 'date'

/** A field reads much more, but then drops a currency or takes "F" for false. A draft must lose nothing. */
const PLAIN_FORM: Record<Guess, RegExp> = {
  number: /^[-+−\d.,e\s'’]*\d$/i,
  boolean: /^(?:true|false|yes|no|[01])$/i,
  date: /^\d{4}-\d\d-\d\d/,
}

/** What all the values of a column seen so far have in common. */
class ColumnProfile {
  private candidates = (['number', 'boolean', 'date'] as Guess[]).map((type) => ({
    type,
    cast: casterFor(
      { key: '', type },
      { decimal: 'assumed' },
      (note) => note !== 'decimal_assumed' && this.ruleOut(type),
    ),
  }))
  private readonly distinct = new Set<string>()
  private filled = 0
  private hasBlank = false

  see(value: unknown): void {
    const text = String(value ?? '').trim()
    if (text === '') {
      this.hasBlank = true
      return
    }
    this.filled++
    if (this.distinct.size <= MOST_CATEGORIES) this.distinct.add(text)
    for (const { type, cast } of this.candidates) {
      const isCode = type === 'number' && LOOKS_LIKE_CODE.test(text)
      if (isCode || !PLAIN_FORM[type].test(text) || cast(text) instanceof Miscast) this.ruleOut(type)
    }
  }

  describe(): Pick<Field, 'type' | 'config' | 'constraints'> {
    if (this.filled === 0) return { type: 'string' }
    const required = this.hasBlank ? {} : { constraints: [{ type: 'required' as const }] }
    if (this.candidates.length > 0) return { type: this.candidates[0].type, ...required }
    const { size } = this.distinct
    if (size < 2 || size > MOST_CATEGORIES || this.filled < size * USES_PER_CATEGORY) {
      return { type: 'string', ...required }
    }
    return { type: 'enum', config: { options: [...this.distinct].sort().map((value) => ({ value })) }, ...required }
  }

  private ruleOut(type: Guess): void {
    this.candidates = this.candidates.filter((candidate) => candidate.type !== type)
  }
}

/** Drafts a template that the sheet itself passes. Of several sheets, it takes the first main one. */
export function inferTemplate(sheet: ReadSheets): Template {
  const [{ name, headers, rows }] = mainSheets(sheetsOf(sheet))
  const profiles = headers.map(() => new ColumnProfile())
  for (const row of rows()) for (let column = 0; column < profiles.length; column++) profiles[column].see(row[column])
  const keys = uniqueNames(headers.map((header, index) => wordsOf(header).join('_') || `column_${index + 1}`))
  const fields = headers.map((label, index) => ({ key: keys[index], label, ...profiles[index].describe() }))
  return { name, slug: slugOf({ name }), fields }
}
