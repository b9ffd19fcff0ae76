# A flat plate that fails in punching, two cures for it, and the smallest column for another.
project: {title: Punching shear}
code: ACI 318-19
materials: {fc: 20, fy: 400, unit_weight: 24}

punching:
  Plain: &plate
    spans: [6.6, 6.6]
    thickness: 240
    d: 200
    column: {b: 300, h: 300}
    loads: {factored: 14}
  Dropped:
    <<: *plate
    drop_panel: auto
  Stirruped:
    <<: *plate
    shear_reinforcement: {stirrup: 10, legs: 8}
  Smallest:
    spans: [7, 5]
    thickness: 200
    d: 170
    As: 565                                  # top steel: Ø12 at 200
    column: auto
    loads: {factored: 15.2}
    shear_reinforcement: {stirrup: 10}
