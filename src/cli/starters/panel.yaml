panels:
  P1:
    size: [5, 4]               # m, centre to centre of its four beams
    thickness: 140             # mm; leave out for the load path alone
    loads: {superimposed: 2, live: 3}    # kN/m², unfactored
    beams:
      section: {b: 250, h: 500}          # mm
      loads: [{name: Wall, dead: 8}]     # kN/m
