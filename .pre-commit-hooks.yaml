- id: galley
  name: galley
  description: Reflow each document in the style that galley.toml sets, or else in its own.
  entry: galley format --write --skip-others
  language: node
  types: [text]
  require_serial: true
- id: galley-changed
  name: galley (changed paragraphs)
  description: Reflow only the paragraphs that this commit changes.
  entry: galley format --write --skip-others --changed
  language: node
  types: [text]
  require_serial: true
- id: galley-check
  name: galley (check)
  description: Name the documents that would be reflowed, and change none.
  entry: galley format --check --skip-others
  language: node
  types: [text]
  require_serial: true
