list F _m _c_ + ` 1.5 3i4 'a' "b""c" (x.y) # note
# <- variable
#    ^ function.call
#      ^ attribute
#         ^ keyword
#             ^ operator
#               ^ attribute
#                 ^ number.float
#                     ^ number
#                          ^ character
#                              ^ string
#                               ^ string.escape
#                                    ^ punctuation.bracket
#                                       ^ variable.member
#                                            ^ comment
name ← {𝕩 ∘ •Out ·}
#    ^ operator
#       ^ variable.parameter.builtin
#         ^ keyword
#           ^ function.builtin
#                ^ constant.builtin
