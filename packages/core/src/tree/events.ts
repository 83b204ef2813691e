import type { Value } from '../model'

/** A number that a double cannot hold. `text` is its digits, in JSON's syntax. */
export class ExactNumber {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text
  }
}

export type Scalar = Value | ExactNumber

export const cellOf = (value: Scalar): Value => (typeof value === 'object' && value !== null ? value.text : value)

/** An element's attributes. The object may be reused for the next element. */
export interface Attributes {
  readonly length: number
  readonly names: string[]
  readonly values: string[]
  /** The element says that it has no value. */
  readonly nil: boolean
  get(name: string): string | undefined
}

/** Takes elements, as XML has them. */
export interface MarkupHandler {
  open(name: string, attributes: Attributes): void
  text(text: string): void
  /** Text that is only white space, as indexes because most of it is ignored. */
  space(source: string, start: number, end: number): void
  close(): void
}

/** Takes documents of objects, lists and scalars, as JSON has them. In an object, `key` comes before each value. */
export interface ValueHandler {
  enter(isList: boolean): void
  key(name: string): void
  scalar(value: Scalar): void
  close(): void
}

/** Takes either kind of tree, and ignores the events that a subclass has no use for. */
export class TreeHandler implements MarkupHandler, ValueHandler {
  open(_name: string, _attributes: Attributes): void {}
  text(_text: string): void {}
  space(_source: string, _start: number, _end: number): void {}
  enter(_isList: boolean): void {}
  key(_name: string): void {}
  scalar(_value: Scalar): void {}
  close(): void {}
  /** A child of the open element goes to another handler. */
  divert(): void {}
}
