export const DAY = 86_400_000
const SERIAL_OF_1970 = 25_569
const SERIAL_OF_1904 = 1462
/** Excel counts a 29 February 1900. */
const FALSE_LEAP_DAY = 60

const padded = (number: number, length = 2): string => String(number).padStart(length, '0')

/** `14:30:15`, `36:00:00` or `-00:00:01.500`. */
export function clockText(milliseconds: number): string {
  if (milliseconds < 0) return `-${clockText(-milliseconds)}`
  const seconds = Math.floor(milliseconds / 1000)
  const text = `${padded(Math.floor(seconds / 3600))}:${padded(Math.floor(seconds / 60) % 60)}:${padded(seconds % 60)}`
  return milliseconds % 1000 === 0 ? text : `${text}.${padded(milliseconds % 1000, 3)}`
}

/** ISO 8601 for milliseconds since 1970, with no time at midnight. Nothing outside the years 1 to 9999. */
export function momentText(milliseconds: number): string | undefined {
  const date = new Date(milliseconds)
  const year = date.getUTCFullYear()
  if (!(year >= 1 && year <= 9999)) return undefined
  const day = `${padded(year, 4)}-${padded(date.getUTCMonth() + 1)}-${padded(date.getUTCDate())}`
  const time = ((milliseconds % DAY) + DAY) % DAY
  return time === 0 ? day : `${day}T${clockText(time)}`
}

export function serialText(serial: number, date1904: boolean): string | undefined {
  const milliseconds = Math.round(serial * DAY)
  const day = Math.floor(milliseconds / DAY)
  if (date1904) return momentText(milliseconds + (SERIAL_OF_1904 - SERIAL_OF_1970) * DAY)
  if (day === 0) return clockText(milliseconds)
  const shift = day > 0 && day < FALSE_LEAP_DAY ? 1 : 0
  const text = momentText(milliseconds + (shift - SERIAL_OF_1970) * DAY)
  return day === FALSE_LEAP_DAY ? text?.replace('02-28', '02-29') : text
}

/** Milliseconds since 1970 for an ISO date with no zone but `Z`, or `NaN`. */
export function parseMoment(text: string): number {
  const [, date, time = '00:00', fraction = ''] =
    /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d)?)(\.\d+)?)?Z?$/.exec(text) ?? []
  return date ? Date.parse(`${date}T${time}Z`) + Math.round(1000 * Number(fraction)) : Number.NaN
}

/** In the 1900 system. */
export function serialOf(milliseconds: number): number {
  const serial = milliseconds / DAY + SERIAL_OF_1970
  return serial > 1 && serial < FALSE_LEAP_DAY + 1 ? serial - 1 : serial
}

/** Milliseconds for an ISO duration such as `PT36H00M00S`, or `NaN`. */
export function parseDuration(text: string): number {
  const match = /^(-?)P(?:(\d{1,7})D)?(?:T(?:(\d{1,9})H)?(?:(\d{1,9})M)?(?:(\d{1,12}(?:\.\d+)?)S)?)?$/.exec(text)
  if (!match) return Number.NaN
  const [days, hours, minutes, seconds] = match.slice(2).map((part) => Number(part ?? 0))
  return (match[1] ? -1 : 1) * Math.round(1000 * (((days * 24 + hours) * 60 + minutes) * 60 + seconds))
}
