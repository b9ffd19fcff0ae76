# One section's flexure and shear; efficalc_beam.py works the same problem.
code: ACI 318-14
materials: {fc: 25, fy: 420}
beam_sections:
  B: {section: {b: 300, h: 600}, bar: 20, stirrup: 10, Mu: 200, Vu: 220}
