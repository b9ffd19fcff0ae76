beams:
  B1:
    spans: [6, 6]              # m, centre to centre
    section: {b: 300, h: 600}  # mm
    supports:
      width: 400               # mm
      ends: column             # unrestrained, spandrel, column, fixed or free
    bar: 20                    # mm; leave out to have a size chosen
    stirrup: 10
    loads:                     # unfactored; the beam's own weight is added
      - {name: Floor, dead: 20, live: 10}                # kN/m
      - {name: Wall, dead: 3, height: 2.8}               # kN/m² of wall, and m
      # - {name: Post, dead: 40, span: 2, at: 2.5}       # kN, and m from that span's left support
    # bars: {span1: 4T20}      # your own bars, to be checked
    # deflection: check        # calculate it, in place of the minimum depth
