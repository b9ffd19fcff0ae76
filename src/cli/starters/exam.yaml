exercise:                      # for `calcsheet exam`; other commands use the values above
  vary:                        # a path, with a list of values or a range
    materials.fc: [25, 28, 30, 35]
    slabs.S1.thickness: {from: 150, to: 190, step: 10}
    slabs.S1.loads.live: {from: 2, to: 5, step: 0.5}
  questions:                   # leave out for the usual ones; `calcsheet check --json` lists the ids
    - {ask: Check the thickness., answers: [S1.h_min, S1.thickness], marks: 2}
    - {ask: Find the factored load., answers: [S1.wu], marks: 2}
    - ask: Design the steel over the first interior support.
      answers: [S1.support2.Mu, S1.support2.As, S1.support2.spacing]
      marks: 6
