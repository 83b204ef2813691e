import type { MessageSource } from '../state'

/** Why a value is not of its field's type. */
export class Miscast {
  constructor(
    readonly message: string,
    readonly source: MessageSource = 'custom-logic',
  ) {}
}
