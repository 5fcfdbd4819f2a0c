# $NAME is the declared name. Its line is the one that is judged and reported.
id: java-class-name
language: java
severity: error
message: '"$NAME": expected UpperCamelCase'
rule:
  kind: class_declaration, interface_declaration, enum_declaration, record_declaration, annotation_type_declaration
  has: { field: name, pattern: $NAME, not: { regex: '^\p{Lu}[^_$]*$' } }
---
id: java-method-name
language: java
severity: error
message: '"$NAME": expected lowerCamelCase'
rule:
  kind: method_declaration
  has: { field: name, pattern: $NAME }
  not:
    any:
      - has: { field: name, regex: '^\p{Ll}[^_$]*$' }
      # An override cannot choose its name.
      - has:
          kind: modifiers
          has: { regex: '^@(java\.lang\.)?Override$' }
      # Android's style for tests: method_condition_result.
      - all:
          - has: { field: name, regex: '^\p{Ll}' }
          - has:
              kind: modifiers
              has: { regex: '^@[\w.]*Test\b' }
---
id: java-variable-name
language: java
severity: error
message: '"$NAME": expected lowerCamelCase, or UPPER_SNAKE for a constant'
utils:
  final: { kind: modifiers, has: { regex: ^final$ } }
rule:
  kind: identifier
  pattern: $NAME
  all:
    - not: { regex: '^(\p{Ll}[^_$]*|_+)$' }
    - any:
        - inside:
            field: name
            kind: variable_declarator, formal_parameter, catch_formal_parameter, enhanced_for_statement, resource, instanceof_expression
        - inside: { field: parameters, kind: lambda_expression }
        - inside:
            {
              kind: "inferred_parameters, type_pattern, record_pattern_component",
            }
    - not:
        regex: "^[A-Z][A-Z0-9_]*$"
        inside:
          any:
            - inside: { kind: constant_declaration }
            - inside: { has: { matches: final, has: { regex: ^static$ } } }
            - inside: { has: { matches: final } }
              has: { field: value, regex: '^(-?\d[\w.]*|"[^"]*")$' }
---
id: java-class-doc
language: java
severity: error
message: '"$NAME": expected a /** doc comment */ above it'
rule:
  kind: class_declaration, interface_declaration, enum_declaration, record_declaration, annotation_type_declaration
  has: { field: name, pattern: $NAME }
  not:
    any:
      - inside: { kind: block }
      - follows:
          regex: '^/\*\*[^/]'
          stopBy: { not: { kind: "line_comment, block_comment" } }
---
id: java-method-doc
language: java
severity: error
message: '"$NAME": expected a /** doc comment */ above it'
rule:
  kind: method_declaration
  has: { field: name, pattern: $NAME }
  not:
    any:
      - has:
          kind: modifiers
          has: { regex: '^@(java\.lang\.)?Override$|^@[\w.]*Test\b' }
      - follows:
          regex: '^/\*\*[^/]'
          stopBy: { not: { kind: "line_comment, block_comment" } }
      # An anonymous class's methods are overrides, annotated or not.
      - inside:
          { inside: { kind: "object_creation_expression, enum_constant" } }
---
id: java-method-try-catch
language: java
severity: error
message: '"$NAME": expected a try/catch in its body'
rule:
  kind: method_declaration
  all:
    - has: { field: name, pattern: $NAME }
    - has: { field: body, regex: '[^{}\s]' }
  not:
    any:
      - has: { kind: catch_clause, stopBy: end }
      - has:
          kind: modifiers
          has: { regex: '^@[\w.]*Test\b' }
---
id: java-syntax
language: java
severity: warning
message: the parser cannot read this, so problems near it do not block
rule:
  kind: ERROR
  any:
    - inside: { kind: method_declaration, pattern: $METHOD, stopBy: end }
    - kind: ERROR
