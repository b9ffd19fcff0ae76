columns:
  C1:
    section: {b: 400, h: 500}  # mm; or {diameter: 500}
    height: 3.2                # m, braced against sway
    # bars: {size: 25, along_b: 3, along_h: 3}   # leave out to have them chosen
    demands:                   # factored: kN and kN·m
      - {Pu: 1800, Mu: 150}                      # Mu bends it over h, and Mu_b over b
      - {Pu: 900, M1: 60, M2: 180, curvature: double, sustained: 0.6}
