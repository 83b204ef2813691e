import { type Attributes, type Scalar, TreeHandler } from './events'

/** An element, attribute or value that is held whole, for a treatment to rearrange. It has no mixed content. */
export interface Piece {
  name: string
  value?: Scalar
  /** Its attributes, and then its children. A scalar has none. */
  parts?: Piece[]
  isAttribute?: boolean
  isList?: boolean
}

/** Collects each subtree that it is handed, and gives `next` what `rewrite` makes of it. */
export class Rewriter extends TreeHandler {
  private readonly stack: Piece[] = []
  private nextKey = ''
  private isMarkup = false

  constructor(
    private readonly next: TreeHandler,
    private readonly rewrite: (piece: Piece) => Piece[],
  ) {
    super()
  }

  override open(name: string, { names, values, length }: Attributes): void {
    const parts: Piece[] = []
    for (let index = 0; index < length; index++)
      parts.push({ name: names[index], value: values[index], isAttribute: true })
    this.isMarkup = true
    this.stack.push({ name, parts })
  }

  override text(text: string): void {
    const piece = this.stack[this.stack.length - 1]
    piece.value = `${piece.value ?? ''}${text}`
  }

  override space(source: string, start: number, end: number): void {
    if (this.stack[this.stack.length - 1].value) this.text(source.slice(start, end).replace(/\r\n?/g, '\n'))
  }

  override enter(isList: boolean): void {
    this.stack.push({ name: this.nextKey, parts: [], isList })
  }

  override key(name: string): void {
    this.nextKey = name
  }

  override scalar(value: Scalar): void {
    this.add({ name: this.nextKey, value })
  }

  override close(): void {
    this.add(this.stack.pop() as Piece)
  }

  private add(piece: Piece): void {
    const parent = this.stack.at(-1)
    if (parent) parent.parts?.push(piece)
    else for (const each of this.rewrite(piece)) (this.isMarkup ? playElement : playValue)(each, this.next)
  }
}

function playElement({ name, value, parts = [] }: Piece, next: TreeHandler): void {
  const attributes = parts.filter(({ isAttribute }) => isAttribute)
  const names = attributes.map((attribute) => attribute.name)
  const values = attributes.map((attribute) => String(attribute.value))
  next.open(name, { length: names.length, names, values, nil: false, get: (key) => values[names.indexOf(key)] })
  if (value) next.text(String(value))
  for (const part of parts) if (!part.isAttribute) playElement(part, next)
  next.close()
}

function playValue({ value = null, parts, isList = false }: Piece, next: TreeHandler): void {
  if (!parts) {
    next.scalar(value)
    return
  }
  next.enter(isList)
  for (const part of parts) {
    if (!isList) next.key(part.name)
    playValue(part, next)
  }
  next.close()
}

export const partNamed = (piece: Piece, name?: string): Piece | undefined =>
  piece.parts?.find((part) => part.name === name)

export const textIn = (piece?: Piece): string => String(piece?.value ?? '').trim()

/**
 * The piece as a field called `label`. Its part `valueName`, if any, gives the value, and the other parts but `except`
 * follow as `label/part`.
 */
export function asField(label: string, piece: Piece, separator: string, valueName?: string, except?: Piece): Piece[] {
  const value = partNamed(piece, valueName)
  const others = piece.parts?.filter((part) => part !== value && part !== except)
  if (valueName === undefined || !others || textIn(piece) !== '')
    return [{ ...piece, name: label, parts: others && value ? [...others, value] : others }]
  const beside = others.map((part) => ({ ...part, name: label + separator + part.name, isAttribute: false }))
  return [{ value: '', ...value, name: label, isAttribute: false }, ...beside]
}

/** Each value in the piece, with its path. */
export function* leavesOf(piece: Piece, separator: string, path = piece.name): Iterable<[string, Scalar]> {
  if (piece.value !== undefined) yield [path, piece.value]
  for (const part of piece.parts ?? [])
    yield* leavesOf(part, separator, piece.isList ? path : path + separator + part.name)
}
