# Both hooks run the `cfgls` that is on the PATH.
- id: cfgls-check
  name: Check grammars
  entry: cfgls check --skip-other
  language: system
  files: \.(p?cfg|[eg]?bnf)$
- id: cfgls-fmt
  name: Format grammars
  entry: cfgls fmt --skip-other
  language: system
  files: \.(p?cfg|[eg]?bnf)$
