# $NAME is the declared name. Its line is the one that is judged and reported.
id: kotlin-class-name
language: kotlin
severity: error
message: '"$NAME": expected UpperCamelCase'
rule:
  kind: class_declaration, object_declaration, companion_object
  has:
    { kind: type_identifier, pattern: $NAME, not: { regex: '^\p{Lu}[^_$]*$' } }
---
id: kotlin-method-name
language: kotlin
severity: error
message: '"$NAME": expected lowerCamelCase'
rule:
  kind: function_declaration
  all:
    - has: { kind: simple_identifier, pattern: $NAME }
    - not:
        any:
          - has: { kind: simple_identifier, regex: '^`?\p{Ll}[^-_$ ]*$' }
          # An override cannot choose its name.
          - has:
              kind: modifiers
              has: { regex: '^override$|^@[\w.\[]*\bComposable\b' }
          # Tests: `a whole sentence`, or Android's method_condition_result.
          - all:
              - has: { kind: simple_identifier, regex: '^[`\p{Ll}]' }
              - has:
                  kind: modifiers
                  has: { regex: '^@[\w.]*Test\b' }
          # A factory function is named after the type it returns.
          - has:
              kind: user_type
              regex: '^\p{Lu}'
              has: { pattern: $NAME }
---
id: kotlin-variable-name
language: kotlin
severity: error
message: '"$NAME": expected lowerCamelCase, or UPPER_SNAKE for a constant'
utils:
  constant:
    kind: property_declaration
    has: { kind: binding_pattern_kind, regex: val }
    any:
      - inside: { kind: source_file }
      - inside: { inside: { kind: "object_declaration, companion_object" } }
      - inside: { kind: class_body }
        has:
          {
            kind: "string_literal, integer_literal, long_literal, hex_literal, real_literal",
          }
rule:
  kind: simple_identifier
  pattern: $NAME
  all:
    - not: { regex: '^(`?\p{Ll}[^-_$ ]*|_+)$' }
    - inside:
        {
          kind: "variable_declaration, parameter, class_parameter, parameter_with_optional_type, catch_block",
        }
    # The name comes first; a later identifier is a default value.
    - not: { follows: { kind: simple_identifier, stopBy: end } }
  not:
    any:
      - regex: "^[A-Z][A-Z0-9_]*$"
        inside: { inside: { matches: constant } }
      # Compose's guidelines spell constants in UpperCamelCase.
      - regex: "^[A-Z][A-Za-z0-9]*$"
        inside: { inside: { matches: constant } }
        all:
          - inside:
              kind: source_file
              stopBy: end
              has: { kind: import_list, regex: 'import androidx\.compose\.' }
      # A backing property, such as _state.
      - regex: '^_\p{Ll}[^_$]*$'
        inside:
          any:
            - kind: class_parameter
            - inside:
                {
                  kind: property_declaration,
                  not: { inside: { kind: statements } },
                }
      # An override cannot choose its name.
      - inside:
          any:
            - has: { kind: modifiers, has: { regex: ^override$ } }
            - follows:
                { kind: modifiers, stopBy: end, has: { regex: ^override$ } }
---
id: kotlin-class-doc
language: kotlin
severity: error
message: '"$NAME": expected a /** doc comment */ above it'
rule:
  kind: class_declaration, object_declaration
  has: { kind: type_identifier, pattern: $NAME }
  not:
    any:
      - inside: { kind: statements }
      - follows:
          regex: '^/\*\*[^/]'
          stopBy: { not: { kind: "line_comment, multiline_comment" } }
---
id: kotlin-method-doc
language: kotlin
severity: error
message: '"$NAME": expected a /** doc comment */ above it'
rule:
  kind: function_declaration
  has: { kind: simple_identifier, pattern: $NAME }
  not:
    any:
      - has:
          kind: modifiers
          has: { regex: '^override$|^@[\w.]*Test\b' }
      - inside: { kind: statements }
      - follows:
          regex: '^/\*\*[^/]'
          stopBy: { not: { kind: "line_comment, multiline_comment" } }
---
id: kotlin-method-try-catch
language: kotlin
severity: error
message: '"$NAME": expected a try/catch in its body'
rule:
  kind: function_declaration
  all:
    - has: { kind: simple_identifier, pattern: $NAME }
    - has: { kind: function_body, regex: '[^{}\s]' }
  not:
    any:
      - has: { kind: catch_block, stopBy: end }
      - has: { kind: simple_identifier, regex: ^runCatching$, stopBy: end }
      - inside: { kind: statements }
      # Compose does not allow try/catch around composable calls.
      - has:
          kind: modifiers
          has: { regex: '^@[\w.]*(Test|\bComposable)\b' }
---
id: kotlin-syntax
language: kotlin
severity: warning
message: the parser cannot read this, so problems near it do not block
rule:
  kind: ERROR
  any:
    - inside: { kind: function_declaration, pattern: $METHOD, stopBy: end }
    - kind: ERROR
