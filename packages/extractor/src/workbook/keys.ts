import type { Field } from '../extraction'

const MAX_KEY_LENGTH = 225
const SYMBOL_RUNS = /%+|\$+/g
const WORD_BREAKS = /[^\p{L}\p{N}\p{M}\p{Pd}\p{Pc}]|[_-]|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/u

/** The key that Flatfile's plugins give a header, on which existing hooks and mappings rely. */
export function normalizeKey(header: string): string {
  if (header.trim() === '') return ''
  const spelledOut = header.replace(SYMBOL_RUNS, (run) => (run[0] === '%' ? ' percent ' : ' dollar '))
  const key = spelledOut.split(WORD_BREAKS).filter(Boolean).join('_').toLowerCase()
  const number = Number(key)
  return Number.isNaN(number) ? key : String(number)
}

/** A different, non-empty key for each header. */
export function fieldKeys(headers: string[]): string[] {
  const keys = headers.map((header) =>
    normalizeKey(header)
      .slice(0, MAX_KEY_LENGTH)
      .replace(/\p{Cs}$/u, ''),
  )
  const names = new UniqueNames('_', 1)
  return keys.map((key) => key && names.take(key)).map((key, column) => key || names.take(`column_${column + 1}`))
}

export function fieldsFor(headers: string[], descriptions: Record<string, string | null> = {}): Field[] {
  const described = new Map(Object.entries(descriptions))
  return fieldKeys(headers).map((key, column) => {
    const label = headers[column].trim()
    return { key, label, description: described.get(label) ?? described.get(headers[column]) ?? '' }
  })
}

/** Flatfile's slug for each name. Only one that would be empty or a repeat differs. */
export function sheetSlugs(sheetNames: string[]): string[] {
  const slugs = sheetNames.map(
    (name) =>
      name
        .replace(/[^\w\s-]/g, '')
        .match(/[a-z\d]+/gi)
        ?.join('-') ?? '',
  )
  const names = new UniqueNames('-', 2)
  return slugs
    .map((slug) => (slug && !names.has(slug) ? names.take(slug) : ''))
    .map((slug, index) => slug || names.take(slugs[index] || `Sheet-${index + 1}`))
}

class UniqueNames {
  /** Each name in use, with the next suffix to try for it. */
  private readonly suffixes = new Map<string, number>()

  constructor(
    private readonly separator: string,
    private readonly firstSuffix: number,
  ) {}

  has(name: string): boolean {
    return this.suffixes.has(name)
  }

  take(wanted: string): string {
    let suffix = this.suffixes.get(wanted) ?? this.firstSuffix
    let name = wanted
    while (this.has(name)) name = `${wanted}${this.separator}${suffix++}`
    this.suffixes.set(name, this.firstSuffix).set(wanted, suffix)
    return name
  }
}
