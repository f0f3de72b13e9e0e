packages:
  - internal/*
  - packages/*
  - packages/*/*

# Binaries come as optional dependencies. pnpm's script only links its own into place.
allowBuilds:
  es5-ext: false
  esbuild: false
  pnpm: true

verifyDepsBeforeRun: false
