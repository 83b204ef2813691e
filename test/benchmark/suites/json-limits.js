import { hostileRows } from '../lib/hostile-rows.js'

export const title = 'Hostile JSON and YAML'

export default async function (bench) {
  const many = (text, count) => text.repeat(bench.scaled(count))
  const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')
  const manyNumbered = (count, make) => numbered(bench.scaled(count), make)
  return [
    ...(await hostileRows(bench, 'JSON', 'jsonParser', {
      'Nested arrays': () => many('[', 5_000_000),
      'Flood of keys': () => `[${manyNumbered(500_000, (index) => `{"k${index}":1},`)}{}]`,
      'One key, repeated': () => `{${many('"a":1,', 1_000_000)}"a":1}`,
      'Flood of arrays': () => `{${manyNumbered(500_000, (index) => `"k${index}":[{"a":1}],`)}"a":1}`,
      'Many arrays, each a sheet': () => `{${manyNumbered(10_000, (index) => `"k${index}":[{"a":1}],`)}"a":1}`,
      'Long key over many columns': () => `[{"${many('k', 5_000_000)}":[${'1,'.repeat(10_000)}1]}]`,
      'Huge string': () => `["${many('word ', 10_000_000)}"]`,
      'Huge number': () => `[1.${many('0', 9_000_000)}1]`,
    })),
    ...(await hostileRows(bench, 'YAML', 'yamlParser', {
      'Nested aliases': () => `l0: &l0 x\n${numbered(12, (n) => `l${n + 1}: &l${n + 1} [${`*l${n},`.repeat(10)}]\n`)}`,
      'One large anchor, merged often': () =>
        `- &a {${numbered(5000, (index) => `k${index}: 1,`)}}\n${many('- <<: *a\n', 20_000)}`,
      'Nested sequences': () => many('[', 1_000_000),
      'Flood of keys': () => manyNumbered(50_000, (index) => `k${index}: 1\n`),
      'Flood of values': () => `[${many('1,', 2_400_000)}]`,
      'Flood of faults': () => `[${many(',', 4_000_000)}]`,
      'Huge file': () => many('- a: 1\n', 5_000_000),
    })),
  ]
}
