const NUMBER = /^[-+]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e[-+]?\d+)?$/i
const LONGEST = 64

/** Nothing for text that is no number, or whose digits a double would change. */
export function toNumber(text: string): number | undefined {
  if (text.length > LONGEST || !NUMBER.test(text)) return undefined
  const number = Number(text) + 0
  return Number.isFinite(number) && digitsOf(String(number)) === digitsOf(text) ? number : undefined
}

const digitsOf = (text: string): string => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '')

const MONTHS = 'january february march april may june july august september october november december'.split(' ')
const TIME = /(?:T|,? )(\d\d?):(\d\d)(?::(\d\d)(\.\d+)?)? ?([ap]m)? ?(Z|UTC|GMT|[-+](?:[01]\d|2[0-3]):?[0-5]\d)?$/i

/** ISO 8601, in the zone that the text gives. Nothing for text that is no date, or that could be two dates. */
export function toIsoDate(text: string): string | undefined {
  if (text.length > LONGEST) return undefined
  const time = TIME.exec(text)
  const [year, month, day] = dateParts(time ? text.slice(0, time.index) : text) ?? []
  const date = `${year}-${twoDigits(month)}-${twoDigits(day)}`
  if (!new Date(`${date}T00:00:00Z`).toJSON()?.startsWith(date)) return undefined
  if (!time) return date
  const [, given, minute, second = '00', fraction = '', half, zone = ''] = time
  if (Number(given) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) return undefined
  const hour = half ? (Number(given) % 12) + (/p/i.test(half) ? 12 : 0) : given
  const offset = /^[a-z]/i.test(zone) ? 'Z' : zone.replace(/(\d\d)(\d\d)/, '$1:$2')
  return `${date}T${twoDigits(hour)}:${minute}:${second}${fraction}${offset}`
}

const twoDigits = (part: unknown): string => String(part).padStart(2, '0')

function dateParts(text: string): (string | number)[] | undefined {
  const yearFirst = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text)
  if (yearFirst) return yearFirst.slice(1)
  const yearLast = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/.exec(text)
  if (yearLast) {
    const [first, second, year] = [Number(yearLast[1]), Number(yearLast[3]), yearLast[4]]
    // Where dates are written with dots, the day comes first.
    if (second > 12) return [year, first, second]
    return first > 12 || first === second || yearLast[2] === '.' ? [year, second, first] : undefined
  }
  const named =
    /^(?<day>\d\d?)[ -](?<month>[a-z]{3,})\.?,?[ -](?<year>\d{4})$/i.exec(text) ??
    /^(?<month>[a-z]{3,})\.? (?<day>\d\d?),? (?<year>\d{4})$/i.exec(text)
  if (!named?.groups) return undefined
  const { day, month, year } = named.groups
  return [year, MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1, day]
}
