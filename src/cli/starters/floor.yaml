floors:
  F:
    storeys: 2
    grid:
      x: [3, 3, 3]             # m, between lines A, B, C and D
      y: [6.5, 6.5]            # m, between lines 1, 2 and 3
    slab: {thickness: 140}     # mm
    loads: {superimposed: 2.5, live: 3}  # kN/m², unfactored
    beams:                     # on every grid line
      section: {b: 300, h: 600}
      perimeter:
        loads: [{name: Wall, dead: 10}]  # kN/m
    columns:
      section: {b: 400, h: 400}          # mm; b along x, h along y
      height: 3                          # m
      # omit: [B2]             # the beams there become girders
    # panels: {A1: void}       # a panel is named by its lower left corner
