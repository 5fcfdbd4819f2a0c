
# One pipeline for each push. GitLab would judge a merge request by its own pipeline alone,
# and overlook a job that fails in a branch pipeline beside it.
workflow:
  rules:
    - if: $CI_COMMIT_BRANCH && $CI_OPEN_MERGE_REQUESTS && $CI_PIPELINE_SOURCE == "push"
      when: never
    - when: always

