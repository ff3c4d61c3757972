packages:
  - packages/*
  - tools
  - bench

# Makes the tools usable from the root, which may not depend on them: everyone who installs from
# git downloads the root's development dependencies.
publicHoistPattern:
  - "@arethetypeswrong/cli"
  - "@biomejs/biome"
  - "@fontsource/*"
  - "@stryker-mutator/*"
  - "@types/*"
  - assemblyscript
  - dejavu-fonts-ttf
  - fast-check
  - playwright-core
  - pngjs
  - publint
  - "typedoc*"
  - vitest

# Users may have any version of Node's types. Our own code is checked against this one.
overrides:
  "@types/node": ^20.19.0

ignoredBuiltDependencies:
  - esbuild
  - i2c-bus
  - koffi
