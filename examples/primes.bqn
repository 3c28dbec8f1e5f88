#!/usr/bin/env bqn
# Every real number is a float, and keeps its exact value.
limits ← ¯1.5e2‿∞‿πe3‿2_55
wave ← 3i¯4

Primes ← {
  𝕊 n: n > 1 ? /2=+˝0=(1+↕n)|⌜↕n ;
  ⟨⟩
}
_twice ← {𝔽𝔽𝕩}
_then_ ⇐ {𝔾∘𝔽}

table ← [⟨'a', @⟩ ⋄ ⟨''', "say ""hi"""⟩]
·‿rest ← 1‿⟨2, limits⟩
•Show •math.GCD´ 1⊸+_twice Primes 30
