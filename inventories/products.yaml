# Products in trade units: what a metre of railing or an hour of crane consists of.
# The keys are explained in docs/lists.md. Sizes are in mm, but for `rebar` (kg/m3), `mass` (kg per
# unit), `tonnes`, `km`, `kn` and `kw`.
#
# A quantity or life is an ASSUMPTION unless `source` says otherwise. The sources:
# - ABBV: the German Ablösungsbeträge-Berechnungsverordnung (2010), annex, tables 1, 8, 10 and 11.
#   Its lives of railings are for railings beside a road.
# - PVO: Platform Voegovergangen en Opleggingen, "Handboek voegovergangen" (1.2 and 2.3) and
#   "Handboek opleggingen" (4.4).
# - NMD 80: NMD and Rijkswaterstaat, "LCA Rapportage categorie 3 data, Hoofdstuk 80
#   Funderingslagen" (2021), tables 2 and 25.

defaults:
  edge: &edge {unit: m, group: furniture}
  layer: &layer {unit: m2, group: furniture}
  pile: &pile {unit: m, group: foundation}
  wall: &wall {unit: m2, group: foundation}
  fill: &fill {unit: m3, group: earthworks, life: 999}
  work: &work {group: site-work}

products:
  # Railings, barriers and kerbs, per m of one edge
  railing-steel:
    <<: *edge
    description: Steel railing
    aliases: [railing, leuning, leuning thermisch verzinkt]
    life: 50
    parts: {steel-galvanised: 30 kg}
    source: "IPE 100 posts at 1.5 m with foot plates 11 kg, handrail 4.5, two flats 6.3, bars 8. Life: ABBV"
  railing-stainless:
    <<: *edge
    description: Stainless railing
    life: 75
    parts: {stainless-steel: 20 kg}
  railing-aluminium:
    <<: *edge
    description: Aluminium railing
    life: 50
    parts: {aluminium-extrusion: 12 kg}
    source: "Life: ABBV"
  railing-timber:
    <<: *edge
    description: Timber railing
    life: 20
    parts: {hardwood: 0.048 m3, steel-fasteners: 2 kg}
    source: "Posts 140 x 140 of 1.7 m at 1.5 m, handrail 140 x 70, three rails 45 x 120. Life: ABBV"
  railing-composite:
    <<: *edge
    description: Composite railing
    life: 50
    parts: {gfrp: 15 kg}
  railing-infill:
    <<: *edge
    description: Infill where a truss is the railing
    life: 50
    parts: {steel-galvanised: 15 kg}
  railing-infill-stainless:
    <<: *edge
    description: Stainless infill of a truss
    life: 75
    parts: {stainless-steel: 10 kg}
    source: "Half a railing, as in steel"
  railing-infill-aluminium:
    <<: *edge
    description: Aluminium infill of a truss
    life: 50
    parts: {aluminium-extrusion: 6 kg}
    source: "Half a railing, as in steel"
  railing-infill-timber:
    <<: *edge
    description: Timber infill of a truss
    life: 20
    parts: {hardwood: 0.024 m3, steel-fasteners: 1 kg}
    source: "Half a railing, as in steel"
  handrail:
    <<: *edge
    description: Steel handrail
    life: 50
    parts: {steel-galvanised: 5 kg}
  fence:
    <<: *edge
    description: Steel fence
    life: 30
    parts: {steel-galvanised: 20 kg}
  barrier-steel:
    <<: *edge
    description: Steel vehicle barrier
    aliases: [geleiderail]
    life: 30
    parts: {steel-galvanised: 45 kg}
    source: "Mass: unverified, for class H2; makers range from 35 to 70 kg. Life: ABBV"
  barrier-concrete:
    <<: *edge
    description: Concrete vehicle barrier
    life: 40
    parts: {concrete-c30-37: 0.3 m3, rebar: 30 kg}
    source: "Life: ABBV"
  kerb-concrete:
    <<: *edge
    description: Concrete kerb on a bridge
    aliases: [schampkant]
    life: 40
    sizes: {width: 600, depth: 250}
    parts: {concrete-c30-37: width * depth / 1e6 m3, rebar: 150 * width * depth / 1e6 kg}
    source: "Life: ABBV, for kerbstones"
  kerb-steel:
    <<: *edge
    description: Steel kerb on a bridge
    life: 40
    parts: {steel-galvanised: 30 kg}
    source: "Life: ABBV, for kerbstones"
  kerbstone:
    <<: *edge
    description: Concrete kerbstone
    life: 40
    sizes: {width: 140, depth: 250}
    parts: {concrete-c35-45: width * depth / 1e6 m3}
    source: "Life: ABBV"

  # Joints, per m of the bridge's width, and bearings
  joint-steel:
    <<: *edge
    description: Steel joint with a seal
    aliases: [voegovergang]
    life: 40
    parts: {steel-galvanised: 60 kg, elastomer: {amount: 3 kg, life: 15}}
    source: "Lives: PVO"
  joint-flexible:
    <<: *edge
    description: Flexible joint
    life: 10
    sizes: {width: 500, depth: 100}
    parts: {mastic-asphalt: width * depth / 1e6 m3}
    source: "For up to 30 mm of movement. Life: PVO"
  joint-cover-plate:
    <<: *edge
    description: Cover plate over a joint
    life: 40
    parts: {steel-galvanised: 15 kg}
  joint-seal:
    <<: *edge
    description: Rubber seal or sealant
    life: 15
    sizes: {width: 25, depth: 25}
    parts: {elastomer: 1200 * width * depth / 1e6 kg}
  bearing-rubber:
    description: Laminated rubber bearing
    aliases: [oplegblok]
    unit: piece
    group: furniture
    life: 50
    sizes: {width: 200, length: 300, height: 52, layer: 8, plate: 3}
    derived:  # mm3: there is one plate more than there are layers, with 5 mm of cover in all
      steel: (width - 10) * (length - 10) * plate * (height - 5 + layer) / (layer + plate)
    parts: {steel-plate: 7850 * steel / 1e9 kg, elastomer: 1200 * (width * length * height - steel) / 1e9 kg}
    source: "Build-up: EN 1337-3, table 3, as given in the program XC. Life: PVO"
  bearing-sliding:
    description: Sliding or pot bearing
    unit: piece
    group: furniture
    life: 50
    sizes: {kn: 2000}
    parts: {steel-plate: 0.06 * kn kg}
    source: "Life: PVO"
  bearing-strip:
    <<: *edge
    description: Rubber bearing strip
    life: 50
    sizes: {width: 100, depth: 10}
    parts: {elastomer: 1200 * width * depth / 1e6 kg}

  # Surfacing and decking
  asphalt-top:
    <<: *layer
    description: Asphalt top layer
    life: 15
    sizes: {thickness: 40}
    parts: {asphalt: thickness / 1000 m3}
    source: "Life: ABBV"
  asphalt-porous:
    <<: *layer
    description: Porous asphalt top layer
    life: 10
    sizes: {thickness: 50}
    parts: {asphalt: 2 * thickness kg}
    source: "Life: ABBV"
  asphalt-lower:
    <<: *layer
    description: Asphalt under the top layer
    life: 30
    sizes: {thickness: 60}
    parts: {asphalt-binder: thickness / 1000 m3}
  surfacing-mastic:
    <<: *layer
    description: Mastic asphalt layer
    life: 25
    sizes: {thickness: 35}
    parts: {mastic-asphalt: thickness / 1000 m3}
    source: "Life: ABBV"
  surfacing-epoxy:
    <<: *layer
    description: Epoxy layer with grit
    life: 15
    sizes: {thickness: 6}
    parts: {epoxy-surfacing: thickness / 1000 m3}
  membrane:
    <<: *layer
    description: Waterproofing under asphalt
    life: 30
    parts: {bitumen-membrane: 5.21 kg}
    source: "Mass: that of the dataset"
  tack-coat:
    <<: *layer
    description: Bitumen tack coat
    life: 15
    parts: {bitumen-membrane: 0.3 kg}
  paving-concrete:
    <<: *layer
    description: Concrete pavers or tiles
    life: 40
    sizes: {thickness: 80}
    parts: {concrete-c35-45: thickness / 1000 m3}
  decking-timber:
    unit: m2
    description: Timber decking
    sizes: {thickness: 50}
    parts: {azobe: thickness / 1000 m3}
  decking-composite:
    unit: m2
    description: Composite decking
    life: 50
    parts: {gfrp: 25 kg}
    source: "Mass: unverified; 40 kg where a vehicle may come"
  deck-composite:
    unit: m2
    description: Composite deck that spans by itself
    sizes: {mass: 120}
    parts: {gfrp: mass kg}
  grating:
    unit: m2
    description: Steel grating
    life: 50
    parts: {steel-galvanised: 30 kg}
  coating-concrete:
    unit: m2
    description: Coating on concrete or timber
    life: 15
    parts: {metal-paint: 0.3 kg}

  # Piles and sheet piles, without the driving. Piles stay in the ground; sheet piles are pulled.
  pile-concrete:
    <<: *pile
    description: Precast concrete pile
    aliases: [pile, heipaal, prefab heipaal]
    life: 100
    stays: true
    sizes: {width: 320, depth: width}
    derived: {area: width * depth / 1e6}
    parts: {concrete-c50-60: area m3, prestressing-strand: 30 * area kg, rebar: 40 * area kg}
  pile-cast:
    <<: *pile
    description: Concrete pile cast in the ground
    life: 100
    stays: true
    sizes: {diameter: 400}
    derived: {area: pi * diameter * diameter / 4e6}
    parts: {concrete-c30-37: area m3, rebar: 60 * area kg}
  pile-steel:
    <<: *pile
    description: Steel tube pile
    life: 100
    stays: true
    sizes: {diameter: 323.9, wall: 8}
    parts: {steel-hollow: 1.03 * 7850 * pi * (diameter - wall) * wall / 1e6 kg}
    source: "3% is added for the foot plate. Life: ABBV"
  pile-timber:
    <<: *pile
    description: Square hardwood pile
    life: 50
    stays: true
    sizes: {width: 250, depth: width}
    parts: {hardwood: width * depth / 1e6 m3}
    source: "Life: ABBV"
  pile-timber-round:
    <<: *pile
    description: Round softwood pile
    life: 50
    stays: true
    sizes: {diameter: 200}
    parts: {softwood: pi * diameter * diameter / 4e6 m3}
    source: "Life: ABBV"
  ground-anchor:
    <<: *pile
    description: Grouted anchor
    life: 100
    stays: true
    parts: {rebar: 15 kg, mortar: 25 kg}
  sheet-pile-steel:
    <<: *wall
    description: Steel sheet piles
    life: 100
    sizes: {mass: 110}
    parts: {steel-s355: mass kg}
  sheet-pile-temporary:
    <<: *work
    unit: m2
    description: Temporary steel sheet piles
    life: 999
    sizes: {mass: 110, uses: 10}
    parts: {steel-s355: mass / uses kg, truck: 2 * 150 * mass / 1000 tkm}
  sheet-pile-timber:
    <<: *wall
    description: Timber sheet piles
    life: 30
    sizes: {thickness: 50}
    parts: {azobe: thickness / 1000 m3}
  sheet-pile-plastic:
    <<: *wall
    description: Plastic sheet piles
    life: 50
    sizes: {mass: 20}
    parts: {pvc: mass kg}
  sheet-pile-concrete:
    <<: *wall
    description: Concrete sheet piles
    life: 100
    sizes: {thickness: 120}
    parts: {concrete-c50-60: thickness / 1000 m3, rebar: 0.08 * thickness kg}

  # Concrete work
  reinforced-concrete:
    unit: m3
    description: Reinforced concrete
    aliases: [gewapend beton]
    sizes: {rebar: 120}
    parts: {concrete-c30-37: 1 m3, rebar: rebar kg}
  precast-concrete:
    unit: m3
    description: Precast reinforced concrete
    sizes: {rebar: 120}
    parts: {concrete-c45-55: 1 m3, rebar: rebar kg}
  prestressed-concrete:
    unit: m3
    description: Precast prestressed concrete
    sizes: {rebar: 100, strand: 50}
    parts: {concrete-c50-60: 1 m3, rebar: rebar kg, prestressing-strand: strand kg}
  blinding:
    unit: m2
    description: Concrete blinding
    aliases: [werkvloer]
    group: foundation
    sizes: {thickness: 50}
    parts: {concrete-c20-25: thickness / 1000 m3}
  approach-slab:
    unit: piece
    description: Approach slab
    aliases: [stootplaat]
    group: substructure
    sizes: {length: 3000, width: 1000, thickness: 250, rebar: 120}
    derived: {volume: length * width * thickness / 1e9}
    parts: {concrete-c30-37: volume m3, rebar: rebar * volume kg}
    source: "Length: Bruggenlexicon, stootplaat; up to 6 m on main roads"
  rebar-mesh:
    unit: m2
    description: Reinforcing mesh
    sizes: {diameter: 8, spacing: 150}
    parts: {rebar: 2 * 7850 * pi * diameter * diameter / 4e3 / spacing kg}
  anchor-bolt:
    unit: piece
    description: Bolt, anchor or stud
    sizes: {diameter: 16, length: 12 * diameter}
    parts: {steel-fasteners: 7850 * pi * diameter * diameter * (length + 3 * diameter) / 4e9 kg}
    source: "Head, nut and washer are taken as three diameters of shank"
  shear-stud:
    unit: piece
    description: Welded shear stud
    sizes: {diameter: 22, length: 150}
    parts: {steel-s355: 7850 * pi * diameter * diameter * (length + diameter / 2) / 4e9 kg}
    source: "The head is taken as half a diameter of shank"
  galvanising-steel:
    unit: kg
    description: Hot-dip galvanising, per kg of steel
    in_shop: true
    parts: {galvanising: 1 / 43 m2}
    source: "43 kg of steel per m2 of surface, as for the material galvanising"
  formwork:
    <<: *work
    unit: m2
    description: Timber formwork
    aliases: [bekisting]
    life: 999
    sizes: {uses: 5}
    parts: {plywood: 0.018 / uses m3, softwood: 0.025 / uses m3}

  # Drainage
  pipe-pvc:
    <<: *edge
    description: PVC pipe
    life: 50
    sizes: {diameter: 125, wall: diameter / 34}
    parts: {pvc: 1400 * pi * (diameter - wall) * wall / 1e6 kg}
  pipe-hdpe:
    <<: *edge
    description: Polyethylene pipe
    life: 50
    sizes: {diameter: 110, wall: diameter / 17}
    parts: {polyethylene: 950 * pi * (diameter - wall) * wall / 1e6 kg}
  pipe-steel:
    <<: *edge
    description: Steel pipe
    life: 50
    sizes: {diameter: 114.3, wall: 4}
    parts: {steel-hollow: pi * (diameter - wall) * wall / 1e6 m3}
  pipe-concrete:
    <<: *edge
    description: Concrete pipe
    life: 100
    sizes: {diameter: 400, wall: 20 + diameter / 10}  # the inner diameter
    parts: {concrete-c45-55: pi * (diameter + wall) * wall / 1e6 m3}
  land-drain:
    <<: *edge
    description: Corrugated drain
    life: 50
    sizes: {diameter: 100}
    parts: {polyethylene: diameter / 200 kg}
  gutter:
    <<: *edge
    description: Steel gutter
    life: 30
    parts: {steel-galvanised: 8 kg}
  gully:
    unit: piece
    description: Road gully
    group: furniture
    life: 50
    parts: {concrete-c35-45: 120 kg, cast-iron: 30 kg}
  deck-drain:
    unit: piece
    description: Drain in a deck
    group: furniture
    life: 50
    parts: {cast-iron: 25 kg}
  manhole:
    unit: piece
    description: Concrete manhole
    group: furniture
    life: 100
    parts: {concrete-c45-55: 0.8 m3, cast-iron: 90 kg}
  lamp-post:
    unit: piece
    description: Steel lamp post, without its lamp
    group: furniture
    life: 40
    parts: {steel-galvanised: 60 kg}

  # Fill and road base, per compacted m3 or m2, without the placing
  fill-sand: {<<: *fill, description: Sand fill, stays: true, parts: {sand: 1700 kg}}
  fill-soil: {<<: *fill, description: Soil or clay fill, stays: true, parts: {soil: 1700 kg}}
  fill-polystyrene: {<<: *fill, description: Polystyrene fill, parts: {polystyrene: 1 m3}}
  stabilised-sand:
    <<: *fill
    description: Sand bound with cement
    parts: {sand: 1000 kg, concrete-c20-25: 900 kg}
    source: "The concrete stands for about 100 kg of cement"
  road-base:
    unit: m2
    description: Road base of crushed rubble
    group: earthworks
    sizes: {thickness: 250}
    parts: {crushed-rubble: thickness / 1000 m3}
  geotextile:
    unit: m2
    description: Geotextile or foil
    group: earthworks
    life: 100
    sizes: {mass: 0.25}
    parts: {polyethylene: mass kg}

  # Work on site. It is booked in A5, unless the line names a module such as C1.
  excavation: {<<: *work, unit: m3, description: Digging on site, aliases: [ontgraven], parts: {excavator: 1 m3}}
  fill-placing: {<<: *work, unit: m3, description: Placing and compacting fill, parts: {diesel: 0.7 l}}
  grading: {<<: *work, unit: m2, description: Grading or compacting a surface, parts: {diesel: 0.1 l}}
  road-base-placing:
    <<: *work
    unit: m2
    description: Placing road base
    parts: {diesel: 0.02 * (20 + 10) l}
    source: "A wheel loader and a roller, each 0.02 h. Hours, and litres from their CO2e: NMD 80"
  asphalt-placing: {<<: *work, unit: kg, description: Laying asphalt, parts: {diesel: 0.5 / 1000 l}}
  concrete-pumping: {<<: *work, unit: m3, description: Placing concrete by pump, parts: {concrete-pump: 1 m3}}
  falsework: {<<: *work, unit: m2, description: Falsework, parts: {diesel: 1 l}}
  piling: {<<: *work, unit: m, description: Driving piles, aliases: [heien], parts: {diesel: 0.9 l}}
  piling-site:
    <<: *work
    unit: piece
    description: Bringing a piling rig
    parts: {diesel: 150 l, truck: 6000 tkm}
  sheet-piling: {<<: *work, unit: m2, description: Driving or pulling sheet piles, parts: {diesel: 1 l}}
  pile-trimming: {<<: *work, unit: piece, description: Trimming a pile head, parts: {diesel: 0.6 l}}
  erection: {<<: *work, unit: kg, description: Lifting into place, parts: {diesel: 2 / 1000 l}}
  crane:
    <<: *work
    unit: h
    description: Mobile crane at work
    aliases: [kraan]
    sizes: {tonnes: 100}
    parts: {diesel: 10 + 0.05 * tonnes l}
  crane-site:
    <<: *work
    unit: piece
    description: Bringing and rigging a crane
    sizes: {tonnes: 100}
    parts: {diesel: (2 + tonnes / 100) * (10 + 0.05 * tonnes) l, truck: 100 * (30 + 0.5 * tonnes) tkm}
  piling-rig: {<<: *work, unit: h, description: Piling rig at work, parts: {diesel: 35 l}}
  wheel-loader: {<<: *work, unit: h, description: Wheel loader or truck at work, parts: {diesel: 20 l}, source: "A wheel loader, from its CO2e in NMD 80"}
  machine:
    <<: *work
    unit: h
    description: Excavator or other machine at work
    sizes: {kw: 100}
    parts: {diesel: 0.095 * kw + 0.54 l}
    source: "TNO's rule for a mean load, unverified"
  site-diesel: {<<: *work, unit: m3, description: Diesel used on site, parts: {diesel: 1 m3}}
  haulage: {<<: *work, unit: kg, description: Haulage by truck, sizes: {km: 50}, parts: {truck: km / 1000 tkm}}
  haulage-soil: {<<: *work, unit: m3, description: Hauling soil, sizes: {km: 50}, parts: {truck: 1.7 * km tkm}}
  demolition-concrete:
    <<: *work
    unit: m3
    description: Breaking concrete
    parts: {diesel: 4 l}
    source: "33 l/h, from the CO2e in NMD 80, at an assumed 8 m3/h"
  dismantling: {<<: *work, unit: kg, description: "Cutting up steel, timber or composite", parts: {diesel: 2 / 1000 l}}
  milling: {<<: *work, unit: kg, description: Milling or breaking up pavement, parts: {diesel: 1 / 1000 l}}
