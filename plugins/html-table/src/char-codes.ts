export const CharCodes = {
  Tab: 0x09,
  CarriageReturn: 0x0d,
  Space: 0x20,
  Ampersand: 0x26,
  Slash: 0x2f,
  Colon: 0x3a,
  LessThan: 0x3c,
  GreaterThan: 0x3e,
  LowerA: 0x61,
  LowerT: 0x74,
  LowerZ: 0x7a,
  NoBreakSpace: 0xa0,
  ZeroWidthSpace: 0x200b,
} as const

/** For letters only: the bit that tells the cases apart is set. */
export const lowerCased = (code: number): number => code | 0x20
