name: nojunk
description: Fails a change that makes a matching-logic theory inconsistent or loses one of its claims.

inputs:
  paths:
    description: The files and folders of theories, one a line.
    default: .
  base:
    description: The revision to compare with. By default it follows from the event.
    default: ''
  timeout:
    description: The seconds for each question.
    default: '10'
  allow-unknown:
    description: If true, a question that stays open does not fail the step.
    default: 'false'
  allow-removed:
    description: If true, a deleted claim or spec does not fail the step.
    default: 'false'
  sarif:
    description: A file to write a SARIF report to.
    default: ''

runs:
  using: composite
  steps:
    - shell: bash
      # Every value goes through the environment, so the shell never reads one as code.
      run: '"$GITHUB_ACTION_PATH/hooks/github"'
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_BASE: ${{ inputs.base }}
        INPUT_TIMEOUT: ${{ inputs.timeout }}
        INPUT_ALLOW_UNKNOWN: ${{ inputs.allow-unknown }}
        INPUT_ALLOW_REMOVED: ${{ inputs.allow-removed }}
        INPUT_SARIF: ${{ inputs.sarif }}
        PULL_BASE: ${{ github.event.pull_request.base.sha }}
        PULL_HEAD: ${{ github.event.pull_request.head.sha }}
        QUEUE_BASE: ${{ github.event.merge_group.base_sha }}
        PUSH_BEFORE: ${{ github.event.before }}
        PUSH_FORCED: ${{ github.event.forced }}
        DEFAULT_BRANCH: ${{ github.event.repository.default_branch }}
