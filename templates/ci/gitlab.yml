# Repeats the linters and the message check on the server, as --no-verify skips them on a laptop.
__JOB__:
  image: node:__NODE__
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  variables:
    HUSKY: 0
    GIT_DEPTH: 0
    BASE: $CI_MERGE_REQUEST_DIFF_BASE_SHA
  script:
    - |
      __INSTALL__
    - |
      __CHECK__
