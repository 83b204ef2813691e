import { expect, it } from 'vitest'
import { readRecords } from '../../../../../shared/testing/tree'

it('takes the list with the most values', () => {
  expect(readRecords('<r><p><a x="1"/><a x="2"/></p><q><b x="1" y="2"/><b x="3" y="4"/></q></r>').place).toBe('r/q/b')
})

it('takes one element whose own values outweigh its list', () => {
  const xml = '<r><a>1</a><b>2</b><c>3</c><tags><tag>x</tag><tag>y</tag></tags></r>'
  expect(readRecords(xml).rows).toEqual(['1|2|3|x|y'])
})
