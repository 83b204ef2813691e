import { existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { summary, tally, tallyTasks } from '../../scripts/lib/tally.js'
import { build, execute, folderWith, outputOf, root } from './command'

const npmStart = (args, cwd?) => execute('npm', ['--prefix', root, 'start', '--silent', '--', ...args], { cwd })

beforeAll(() => build(), 300_000)

test('npm start runs the sample files, without building again', async () => {
  const builtAt = () => statSync(join(root, 'dist/cli.js')).mtimeMs
  const before = builtAt()
  const { code, stdout, stderr } = await npmStart([])
  expect(stdout).toMatch(/^sales-report\.html > Table_1: 4 rows.*Table_2: 3 rows.*\norders\.xml > .*: 3 rows/s)
  expect([code, stderr, builtAt()]).toEqual([0, '', before])
})

test("npm start takes paths from the user's folder, and passes on the exit code", async () => {
  const cwd = folderWith({ 'a.html': '<table><tr><th>A<tr><td>1</table>' })
  const { code, stdout } = await npmStart(['a.html', 'gone.html', '--rows', '0'], cwd)
  expect([code, stdout]).toEqual([1, 'a.html > Table_1: 1 row, 1 column\n'])
})

test('the last line of npm test counts every kind of failure', () => {
  const failedTest = { status: 'failed', assertionResults: [{ status: 'failed' }] }
  const brokenFile = { status: 'failed', assertionResults: [] }
  expect(tally({ numPassedTests: 5 }, true, 0)).toEqual({ passed: 5, failed: 0 })
  expect(tally({ numPassedTests: 5 }, true, 2)).toEqual({ passed: 5, failed: 2 })
  expect(tally({ numFailedTests: 1, testResults: [failedTest, brokenFile] }, false, 0)).toEqual({
    passed: 0,
    failed: 2,
  })
  expect(tally({}, false, 0)).toEqual({ passed: 0, failed: 1 })
})

test('the end of npm test shows what was skipped, and how to run it', () => {
  const assertionResults = ['passed', 'failed', 'skipped', 'todo'].map((status) => ({
    status,
    fullName: `is ${status}`,
  }))
  const report = { testResults: [{ name: join(root, 'a.test.ts'), assertionResults }] }
  const counts = { passed: 1, failed: 1 }
  expect(summary({}, counts, { root })).toBe('1 passed, 1 failed, 0 skipped')
  expect(summary(report, counts, { root })).toMatch(/ a\.test\.ts: 2\n.*Chromium.*\n1 passed, 1 failed, 2 skipped$/s)
  expect(summary(report, counts, { root, isCi: true })).toMatch(/: is skipped\n.*: is todo\n.*\n1 passed, 1 failed$/s)
})

test('the counts of all tasks add up, and a task that fails without a report is one failure', () => {
  const passing = { succeeded: true, report: { numPassedTests: 5 } }
  const failing = { succeeded: false, report: { numPassedTests: 1, numFailedTests: 2 } }
  expect(tallyTasks([passing, passing, { succeeded: true }], true)).toEqual({ passed: 10, failed: 0 })
  expect(tallyTasks([passing, failing, { succeeded: false }], false)).toEqual({ passed: 6, failed: 3 })
  expect(tallyTasks([], false)).toEqual({ passed: 0, failed: 1 })
})

test("turbo runs every package's tests, and again after a change in any package that they import", async () => {
  const args = ['node_modules/turbo/bin/turbo', 'run', 'test', '--dry=json']
  const { tasks } = JSON.parse(await outputOf(process.execPath, args, { env: { TURBO_TELEMETRY_DISABLED: '1' } }))
  const hashedBy = ({ directory, inputs, dependencies }) => [
    ...Object.keys(inputs).map((file) => join(directory, file)),
    ...dependencies.flatMap((id) => hashedBy(tasks.find(({ taskId }) => taskId === id))),
  ]
  const folderOf = (name) =>
    [`packages/${name}`, `plugins/${name.replace('plugin-', '')}`].find((path) => existsSync(join(root, path)))

  const testTasks = tasks.filter(({ task }) => task === 'test')
  expect(testTasks.length).toBeGreaterThan(10)
  for (const task of testTasks) {
    const files = Object.keys(task.inputs).filter((file) => /^src\/.*\.test\.ts$/.test(file))
    if (files.length === 0) continue
    expect(task.command, task.package).toMatch(/^vitest run/)
    const source = files.map((file) => readFileSync(join(root, task.directory, file), 'utf8')).join('')
    const imported = [...source.matchAll(/from '@?sheetlift\/([\w-]+)/g)].flatMap(([, name]) => folderOf(name) ?? [])
    const entries = ['packages/core', ...imported].map((folder) => join(folder, 'src/index.ts'))
    expect(hashedBy(task), task.package).toEqual(expect.arrayContaining(entries))
  }
})
