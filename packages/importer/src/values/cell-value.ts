export type Scalar = string | number | boolean
export type CellValue = Scalar | Scalar[] | null

export type MessageSource = 'required-constraint' | 'unique-constraint' | 'invalid-option' | 'custom-logic'
