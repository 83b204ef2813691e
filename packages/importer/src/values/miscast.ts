import { type Message, worded } from '@sheetlift/core'
import type { MessageSource } from './cell-value'

/** A cell stores its message as text. The few fixed ones that mention an option are kept here, by that text. */
const WITH_MENTIONS = new Map<string, Message>()

export const partsOfCellMessage = (message: string): Message => WITH_MENTIONS.get(message) ?? message

/** Why a value is not of its field's type. */
export class Miscast {
  readonly message: string

  constructor(
    message: Message,
    readonly source: MessageSource = 'custom-logic',
  ) {
    this.message = worded(message)
    if (typeof message !== 'string') WITH_MENTIONS.set(this.message, message)
  }
}
