import { bare } from './typed-text'

/** Where two share a word, the earlier wins. Croatian is left out: its "listopad" is a month before the Polish one. */
const LOCALES = 'en de de-AT fr es it pt nl sv da nb pl cs ro hu tr fi ru uk el'.split(' ')
const SHORTEST_ABBREVIATION = 3
/** The forms that `Intl` does not give everywhere. */
const OTHER_MONTHS = { mrz: 3, maerz: 3, setiembre: 9 }
/** Endings of ordinals, and the small words around a date or before its time. */
const FILLERS =
  'st nd rd th er re e o a º ª of the on at de del den der dem le el il am um as las alle ore om kl klo r roku г года р року в'

interface CalendarWords {
  /** From 1. It is 0 for an abbreviation that fits several, such as "jui". */
  months: Map<string, number>
  /** Weekdays and fillers. */
  passedOver: Set<string>
}

let words: CalendarWords | undefined

/** Made on first use, since most files have no month names. */
export function calendarWords(): CalendarWords {
  if (words) return words
  const months = new Map(Object.entries(OTHER_MONTHS))
  const abbreviations = new Map<string, number>()
  const passedOver = new Set(`${FILLERS} tues weds thur thurs`.split(' '))
  for (const locale of LOCALES) {
    for (const width of ['long', 'short'] as const) {
      // Slavic languages, Finnish and Greek change a month's name when a day stands beside it.
      for (const beside of [{}, { day: 'numeric', weekday: width } as const]) {
        const format = new Intl.DateTimeFormat(locale, { month: width, ...beside, timeZone: 'UTC' })
        // The firsts of the months of any year fall on all seven weekdays.
        for (let month = 1; month <= 12; month++) {
          for (const { type, value } of format.formatToParts(Date.UTC(2001, month - 1))) {
            for (const word of bare(value).match(/\p{L}+/gu) ?? []) {
              if (type === 'weekday') passedOver.add(word)
              if (type !== 'month' || months.has(word)) continue
              months.set(word, month)
              for (let length = SHORTEST_ABBREVIATION; length < word.length; length++) {
                const start = word.slice(0, length)
                abbreviations.set(start, (abbreviations.get(start) ?? month) === month ? month : 0)
              }
            }
          }
        }
      }
    }
  }
  for (const word of passedOver) abbreviations.delete(word)
  words = { months: new Map([...abbreviations, ...months]), passedOver }
  return words
}
