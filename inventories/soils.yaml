# Soil profiles for the supports of a whole bridge. The keys are explained in docs/crossing.md.
#
# The profiles are ASSUMPTIONS, and no substitute for a site investigation. The 13.5 m of `soft`
# is that of Dordrecht (van Wijk 2009, 7.3). The 18 kN/m3 and 32.5 degrees of sand are those of
# loose clean sand in the soil table of Deltares' D-Foundations. `words` are other names for a profile.

soft:  # the western Netherlands
  words: [peat, slap, slappe grond, veen, klei en veen]
  layers:
    - {kind: clay, thickness: 4}
    - {kind: peat, thickness: 4}
    - {kind: clay, thickness: 5.5}
    - {kind: sand, qc: 12}
  fill_factor: 1.3
deep-soft:  # a deep peat polder
  words: [diep slap, zeer slap]
  layers:
    - {kind: clay, thickness: 4}
    - {kind: peat, thickness: 6}
    - {kind: clay, thickness: 10, weight: 17}
    - {kind: sand, qc: 15}
  fill_factor: 1.5
clay:  # the river area
  words: [klei, kleigrond]
  layers:
    - {kind: clay, thickness: 6, weight: 18}
    - {kind: sand, qc: 12}
  fill_factor: 1.1
sand:  # the east and south
  words: [zand, zandgrond]
  layers:
    - {kind: sand, thickness: 2}
    - {kind: sand, qc: 10}
  fill_factor: 1.0
