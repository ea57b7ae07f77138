packages:
  - packages/*
  - test

# These ship their binaries as optional packages, so their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
