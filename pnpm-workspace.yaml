packages:
  - packages/*
  - test
  - test/express-utils

# Their binaries arrive as optional dependencies, so no install script has to run.
ignoredBuiltDependencies:
  - esbuild
