packages:
  - packages/*
  - test

# Their binaries arrive as optional dependencies, so no install script has to run.
ignoredBuiltDependencies:
  - esbuild
