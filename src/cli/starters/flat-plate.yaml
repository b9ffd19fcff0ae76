floors:
  F:                           # with no beams, a flat plate
    storeys: 2
    grid:
      x: [5, 5, 5]             # m; the Direct Design Method needs three spans each way
      y: [5, 5, 5]
    edge: 0.25                 # m of slab beyond the outer grid lines
    slab: {thickness: 220}     # mm
    loads: {superimposed: 1.5, live: 2}  # kN/m², unfactored
    columns:
      section: {b: 500, h: 500}          # mm
      height: 3                          # m
      # drop_panel: auto
      # shear_reinforcement: {stirrup: 10}
