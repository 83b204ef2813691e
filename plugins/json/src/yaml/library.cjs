// Loaded on first use, so that a program that reads no YAML does not pay for it.
exports.load = () => require('yaml')
