export { isArchive } from './is-archive'
export { listMembers } from './list-members'
export { type Member, memberNamed } from './member'
export { type ArchiveLimits, archiveRules } from './options'
