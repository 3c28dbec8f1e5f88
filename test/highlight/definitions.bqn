Mean ← +´÷≠ ⋄ count ← {n: n} ⋄ Été ← -
# <- function
#             ^ variable
#                      ^ variable.parameter
#                         ^ variable
#                              ^ function
_twice ← {𝔽 𝔽 𝕩 ⋄ 𝕣 ⋄ _𝕣}
# <- function
#         ^ function.builtin
#             ^ variable.parameter.builtin
#                 ^ variable.builtin
#                     ^ function.builtin
_both_ ⇐ {F _both_ g x: F x}
# <- function
#         ^ variable.parameter
#           ^ function
#                  ^ variable.parameter
#                    ^ variable.parameter
#                       ^ function.call
Step ← {w Step a‿b: a; 𝕊⁼ ⟨c⟩: c; Step⁼ x: x}
#       ^ variable.parameter
#         ^ function
#              ^ variable.parameter
#                ^ variable.parameter
#                 ^ keyword.conditional
#                    ^ keyword.conditional
#                      ^ function.builtin
#                          ^ variable.parameter
#                                 ^ function
⟨ Parse, limit ⟩ ← •Import "parse.bqn"
# ^ function
#        ^ variable
json ← •Import "json.bqn"
# <- module
json.Parse •file.Chars •path
# <- module
#    ^ function.call
#          ^ module.builtin
#                      ^ variable.builtin
Step •_while_ Mean 1
#    ^ function.builtin
