slabs:
  S1:
    spans: [3.5, 3.5, 3.5]     # m, centre to centre
    thickness: 150             # mm
    supports:
      width: 300               # mm
      ends: spandrel           # unrestrained, spandrel or column
    bar: 12                    # mm
    loads:                     # kN/m², unfactored; the slab's own weight is added
      superimposed: 2.5
      live: 3
