# A job in .post joins the pipelines that you have and never makes one of its own. In a
# merge request pipeline by itself, it would let a request merge while your tests fail.
stage: .post
needs: []
rules:
  - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH || $CI_COMMIT_REF_PROTECTED == "true"
    when: never
  - if: $CI_COMMIT_BRANCH
