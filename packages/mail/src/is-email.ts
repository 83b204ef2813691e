/** A mailbox puts such a line before each message. */
export const MAILBOX_LINE = /^From \S+ +\w{3} \w{3} [ \d]\d \d.*\r?\n/
const HEADER_LINE = /^(?:[!-9;-~]+:|[ \t])/
const IN_TRANSIT = /^(?:Received|Return-Path|Delivered-To|Message-ID):/im
const SAVED_PAGE = /^(?:Snapshot-Content-Location|X-Document-Type):/im

/** By its headers. A saved web page has a sender such as `<Saved by Blink>`, and has been sent to nobody. */
export function isEmail(head: string): boolean {
  const [headers] = head
    .trimStart()
    .replace(MAILBOX_LINE, '')
    .split(/\r?\n\r?\n/, 1)
  // The last line may be cut off.
  const lines = headers.split('\n').slice(0, -1)
  if (!lines.every((line) => HEADER_LINE.test(line)) || SAVED_PAGE.test(headers)) return false
  const isMime = /^(?:MIME-Version|Content-Type):/im.test(headers)
  const hasAddress = /^(?:From|To|Return-Path|Delivered-To):.*(?:\r?\n[ \t].*)?@/im.test(headers)
  if (hasAddress)
    return (
      isMime ||
      IN_TRANSIT.test(headers) ||
      (/^Subject:/m.test(headers) && headers.length < head.trim().length && /^Date:/m.test(headers))
    )
  return isMime && (/^Received:/im.test(headers) || /^Content-Type:\s*multipart\/mixed/im.test(headers))
}
