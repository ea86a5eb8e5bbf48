- id: proofmark
  name: validate files with proofmark
  description: Checks files against the schema in args, or else the one that each file names.
  entry: proofmark validate
  language: node
  types_or: [json, yaml, toml]
- id: proofmark-check
  name: check schemas with proofmark
  description: Checks that schema documents are themselves sound.
  entry: proofmark check
  language: node
  files: \.schema\.(json|ya?ml)$
