# Repeats what the Git hooks check on the server, as --no-verify skips them on a laptop.
__WORKFLOW__
__JOB__:
  image: node:__NODE__
  __PLACE__
  variables:
    HUSKY: 0
    GIT_DEPTH: 0
    BASE: $CI_MERGE_REQUEST_DIFF_BASE_SHA
  script:
    - |
      __INSTALL__
    - |
      __CHECK__
