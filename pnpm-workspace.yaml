packages:
  - internal/*
  - packages/*
  - packages/*/*
  # The manifests in there only say which files are ES modules.
  - '!packages/dashlet/*'

# Binaries come as optional dependencies. pnpm's script only links its own into place.
allowBuilds:
  es5-ext: false
  esbuild: false
  pnpm: true

verifyDepsBeforeRun: false
