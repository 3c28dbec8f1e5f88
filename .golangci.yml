version: "2"
run:
  build-tags: [integration]
linters:
  default: standard
  enable: [errorlint, gocritic, lll, misspell, nilerr, unconvert, unparam, usetesting, wastedassign]
  settings:
    lll:
      line-length: 120
      tab-width: 4
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/treesitterliterals/tree-sitter-literals]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
