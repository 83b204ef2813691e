/** What a tag does to a table or to a cell's text. The roles up to `TABLE` are a table's structure. */
export const CELL = 0
export const ROW = 1
export const SECTION = 2
export const CAPTION = 3
export const COLUMN = 4
export const TABLE = 5
export const TEMPLATE = 6
export const INLINE = 7
export const BLOCK = 8
/** Has no content and no end tag. */
export const VOID = 9
/** Its content is text, up to its own end tag. */
export const RAW_TEXT = 10
/** Changes nothing inside a table. */
export const IGNORED = 11

const NAMES_BY_ROLE: [role: number, names: string][] = [
  [CELL, 'td th'],
  [ROW, 'tr'],
  [SECTION, 'thead tbody tfoot'],
  [CAPTION, 'caption'],
  [COLUMN, 'col colgroup'],
  [TABLE, 'table'],
  [TEMPLATE, 'template'],
  [
    BLOCK,
    'address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form ' +
      'h1 header hgroup legend li listing main menu nav ol p pre search section summary ul',
  ],
  [
    INLINE,
    'a abbr acronym applet audio b bdi bdo big blink button canvas cite code data datalist del dfn em font i ins kbd ' +
      'label map mark marquee math meter nobr noscript object optgroup option output picture progress q rb rp rt rtc ' +
      'ruby s samp select slot small spacer span strike strong sub sup svg time tt u var video',
  ],
  [VOID, 'area base basefont bgsound br embed hr image img input keygen link meta param source track wbr'],
  [RAW_TEXT, 'iframe noembed noframes plaintext script style textarea title xmp'],
  [IGNORED, 'body frame frameset head html'],
]

const ROLES = new Map(NAMES_BY_ROLE.flatMap(([role, names]) => names.split(' ').map((name) => [name, role] as const)))
const NEVER_SHOWN = new Set(['datalist', 'noscript', 'rp', 'desc', 'metadata', 'annotation'])
const SET_APART = new Set(['sup', 'sub', 'del', 's', 'strike'])

export class Tag {
  readonly name: string
  readonly role: number
  readonly neverShown: boolean
  /** Its text is raised, lowered or struck. */
  readonly setApart: boolean
  /** No element has such a name: it is text that was not escaped, such as `<ann@example.com>`. */
  readonly malformed: boolean
  /** Neither HTML's, nor a custom element, nor prefixed. */
  readonly unknown: boolean
  /** The `h` of `h:table`, or `''`. */
  readonly prefix: string
  /** The index of the innermost open element with this tag, or -1. */
  innermost = -1

  constructor(name: string) {
    // A property key is interned: it compares to a literal at once, and keeps no chunk of the file alive.
    this.name = Object.keys({ [name]: true })[0]
    this.role = ROLES.get(name) ?? INLINE
    this.neverShown = NEVER_SHOWN.has(name)
    this.setApart = SET_APART.has(name)
    this.unknown = !ROLES.has(name) && /^[a-z\d]+$/.test(name)
    this.prefix = /^([\w-]+):[a-z]/.exec(this.name)?.[1] ?? ''
    this.malformed = /[<@,=]|:$/.test(name)
  }
}

/** A name of up to five letters and digits packs into a small integer, which spares the hot loop a string. */
export const PACKED_LENGTH = 5
export const RADIX = 37
const MOST_DISTINCT_TAGS = 2000

/** One `Tag` for each name in a document, so that tags compare by identity. */
export class TagTable {
  private readonly byName = new Map<string, Tag>()
  private readonly short: (Tag | undefined)[] = new Array(RADIX * RADIX).fill(undefined)
  private readonly byKey = new Map<number, Tag>()
  private readonly other = new Tag('')

  constructor() {
    for (const name of [...ROLES.keys(), ...NEVER_SHOWN]) this.byName.set(name, new Tag(name))
    // Any heading's end tag closes any heading.
    for (const level of '23456') this.byName.set(`h${level}`, this.named('h1'))
  }

  named(name: string): Tag {
    let tag = this.byName.get(name)
    if (tag) return tag
    if (this.byName.size > MOST_DISTINCT_TAGS || name.length > 100) return this.other
    tag = new Tag(name)
    this.byName.set(tag.name, tag)
    return tag
  }

  /** `key` is the packed name, or -1. */
  find(key: number, text: string, start: number, end: number): Tag {
    const known = key < 0 ? undefined : key < RADIX * RADIX ? this.short[key] : this.byKey.get(key)
    if (known) return known
    const tag = this.named(text.slice(start, end).toLowerCase())
    if (key >= RADIX * RADIX && tag !== this.other) this.byKey.set(key, tag)
    else if (key >= 0 && key < RADIX * RADIX) this.short[key] = tag
    return tag
  }
}
