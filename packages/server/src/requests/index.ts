// What the HTTP API shares with the MCP server: both take options from a caller who may not raise a limit.
export { INSPECTING, isWithheld, READING, WRITING } from './options'
export { inspectFile, openSheets, writeTables } from './tables'
export { addTo, allowedOptions, forCaller, leadingWarnings } from './wording'
