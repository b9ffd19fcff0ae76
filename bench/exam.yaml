# A three-question exam on one continuous slab.
code: SBC 304-07
materials: {fc: 25, fy: 420}
slabs:
  S: {spans: [3.2, 3.2, 3.2, 3.2], thickness: 150, supports: {width: 250, ends: spandrel}, loads: {superimposed: 2, live: 3}}
exercise:
  vary:
    materials.fc: {from: 24, to: 32, step: 2}
    slabs.S.thickness: [130, 140, 150, 160, 170]
    slabs.S.loads.live: {from: 1.5, to: 5, step: 0.25}
  questions:
    - {ask: Find the least thickness., answers: [S.h_min]}
    - {ask: Find the design load., answers: [S.wu]}
    - {ask: Design the top bars at support 2., answers: [S.support2.Mu, S.support2.As, S.support2.spacing]}
