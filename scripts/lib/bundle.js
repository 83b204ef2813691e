import { stop, turbo } from './workspace.js'

/** Brings the outputs of these turbo tasks up to date, and prints nothing unless that fails. */
export function build(...tasks) {
  const { succeeded, output } = turbo(tasks, { stdio: 'pipe' })
  if (!succeeded) stop(`The build failed.\n${output}`)
}

/** Builds the root package into dist/. Types take most of the time, so they are optional. */
export const bundle = ({ types = false } = {}) =>
  build('build:code', 'build:page', 'build:embed', ...(types ? ['build:types'] : []))
