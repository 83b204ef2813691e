export interface Match {
  field: string
  column: string
  /** 1 when the column has the field's key, label or an alternative name; less for the same meaning or a typo. */
  confidence: number
  /** On a suggestion that comes from the column's values, and not from its name. */
  by?: 'values'
}
