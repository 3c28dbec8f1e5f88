; Generated from grammars/blackboard/queries/locals.scm by `make generate`. Do not edit.

; The language has no parameters, which are all that Helix's locals colour.
