limit ← 30
# <- definition.variable
Mean ← +´÷≠
# <- definition.function
Spread ← {Mean 𝕩}
# <- definition.function
#         ^ reference.call
_twice ← {𝔽𝔽𝕩}
# <- definition.function
_then_ ⇐ {𝔾∘𝔽}
# <- definition.function
shapes ← {
  sides ⇐ 4
  # <- definition.field
}
