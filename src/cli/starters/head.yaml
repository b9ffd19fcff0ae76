# A calcsheet project. Indent with spaces, never tabs. Text after a # is a comment.
# A bare number is in the unit noted beside it; any value may carry its own, as in 13 cm or 4000 psi.
project:
  title: Untitled
  originator:                  # who prepared it
  checker:
  status: preliminary          # marks every sheet; remove it for the final issue

code: SBC 304-18               # SBC 304-07, SBC 304-18, ACI 318-14 or ACI 318-19
materials: {fc: 28, fy: 420}   # MPa
