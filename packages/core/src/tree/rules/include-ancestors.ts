import { type TreeRule, withAncestors } from '../plan'

export const includeAncestors: TreeRule = ({ options }, { sheets: [main, ...others] }) =>
  options.includeAncestors && main.from.some(({ parent }) => parent?.parent)
    ? { sheets: [withAncestors(main), ...others] }
    : undefined
