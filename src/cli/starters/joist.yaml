joists:
  J1:
    spans: [5, 5]              # m, centre to centre
    topping: 70                # mm
    ribs: {width: 150, depth: 250, clear_spacing: 400}   # mm; the depth is below the topping
    blocks: {weight: 12 kg, length: 200}                 # remove this line for open ribs
    supports: {width: 400, ends: spandrel}
    loads:                     # kN/m², unfactored; topping, ribs and blocks are added
      superimposed:
        - {name: Tiles, thickness: 20, density: 22}      # mm and kN/m³
        - {name: Partitions, load: 1.5}
      live: 2
