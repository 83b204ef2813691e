packages:
  - packages/*
  - plugins/*
  - shared

# Packages name each other by plain ranges, so that npm and pnpm both pack a usable manifest.
linkWorkspacePackages: true
onlyBuiltDependencies:
  - esbuild
