packages:
  - packages/*
  - tools

# Lets `npx -y pnpm@10 test` work on a fresh clone.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
  - libxmljs2
