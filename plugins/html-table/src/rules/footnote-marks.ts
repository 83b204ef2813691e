import type { Attributes } from '../attributes'
import type { Tag } from '../tags'

const RAISED_STYLE = /vertical-align\s*:\s*super|(?:^|[;\s])top\s*:\s*-/i
const BRACKETED = /^(?:(?:\[[^\]]{1,24}\]|\((?!R\)|TM\))(?:[\d*†‡, ]{1,8}|\p{L}{1,3})\))[, ]*)+$/u
/** A longer raised link is text of its own. */
const LONGEST_LINKED_MARK = 8

export const isRaised = ({ name }: Tag, attributes: Attributes): boolean =>
  name === 'sup' || ((name === 'span' || name === 'font') && RAISED_STYLE.test(attributes.get('style') ?? ''))

export const isFootnoteMark = (raised: string, isLink: boolean): boolean =>
  BRACKETED.test(raised) || (isLink && raised !== '' && raised.length <= LONGEST_LINKED_MARK)
