import { type Message, partsOf, said, type Wording, worded } from './message'
import type { Warning } from './model'

export interface WarningPlace {
  sheet?: string
  line?: number
  /** Characters into the text. The text driver turns it into a line. */
  offset?: number
  count?: number
}

export type PendingWarning = Warning & { offset?: number }

/** Keeps one warning for each kind and sheet, with a count. */
export class WarningList {
  private readonly byKind = new Map<string, PendingWarning>()

  add(code: string, message: Message, { count = 1, ...place }: WarningPlace = {}): void {
    const kind = place.sheet === undefined ? code : `${code} ${place.sheet}`
    const known = this.byKind.get(kind)
    if (known) known.count += count
    else this.byKind.set(kind, { code, ...said(message), count, ...place })
  }

  /** For a warning that others of its kind must not stand for, as when each names another file. */
  addApart(code: string, message: Message, { count = 1, ...place }: WarningPlace = {}): void {
    this.byKind.set(`${this.byKind.size} ${code}`, { code, ...said(message), count, ...place })
  }

  forget(matches: (warning: Warning) => boolean): void {
    for (const [kind, warning] of this.byKind) if (matches(warning)) this.byKind.delete(kind)
  }

  pending(): PendingWarning[] {
    return [...this.byKind.values()]
  }

  final(): Warning[] {
    return this.pending().map(({ offset, sheet, line, ...warning }) => ({
      ...warning,
      ...(sheet !== undefined && { sheet }),
      ...(line !== undefined && { line }),
    }))
  }
}

/** The warning in a face's own words. */
export function reworded({ parts, ...warning }: Warning, word?: Wording): Warning {
  return { ...warning, message: worded(partsOf({ ...warning, parts }), word) }
}

/** One line for a person: `Table_1, line 7: Hidden rows were left out. (3 times)` */
export function describeWarning({ message, count, sheet, line }: Warning): string {
  const place = [sheet, line === undefined ? undefined : `line ${line}`].filter(Boolean).join(', ')
  return `${place ? `${place}: ` : ''}${message}${count > 1 ? ` (${count} times)` : ''}`
}
