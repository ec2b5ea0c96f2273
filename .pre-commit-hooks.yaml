- id: nojunk-diff
  name: nojunk diff
  description: Refuses a commit that makes a theory inconsistent or loses one of its claims.
  language: script
  entry: hooks/pre-commit
  pass_filenames: false
  always_run: true

- id: nojunk-check
  name: nojunk check
  description: Checks the consistency and the claims of the changed theories.
  language: script
  entry: nojunk check
  files: (?i)\.(mlt|kore|smt2)$
  # nojunk has its own pool of workers.
  require_serial: true
