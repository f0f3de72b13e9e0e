packages:
  - internal/*
  - packages/*
  - packages/*/*

# Binaries come as optional dependencies. pnpm's script only links its own into place.
allowBuilds:
  esbuild: false
  pnpm: true

verifyDepsBeforeRun: false
