import { type TreeRule, withAncestors } from '../plan'

export const includeAncestors: TreeRule = ({ options }, { sheets: [main, ...others] }) =>
  options.includeAncestors ? { sheets: [withAncestors(main), ...others] } : undefined
