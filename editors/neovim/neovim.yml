# The globals that the linter selene is to know.
base: lua51
globals:
  vim:
    any: true
