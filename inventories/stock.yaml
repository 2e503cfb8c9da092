# The words of a list of bridges, for `lca stock`. Case, accents and punctuation do not matter.

# The headers of each column. A fallback counts only where none of the synonyms is there.
columns:
  - {name: use, required: true, synonyms: "function, gebruik, functie, gebruiksfunctie",
     fallbacks: "object type, type object, objectsoort, soort, soort kunstwerk, type kunstwerk"}
  - {name: span, required: true, numeric: true,
     synonyms: "span length, length per span, overspanning, overspanningslengte,
                lengte per overspanning, veldlengte",
     fallbacks: "length, lengte, total length, totale lengte, bruglengte, totale overspanning"}
  - {name: spans, numeric: true, synonyms: "number of spans, aantal overspanningen, aantal velden"}
  - {name: width, required: true, numeric: true, synonyms: "deck width, breedte, dekbreedte"}
  - {name: year_built, required: true, numeric: true,
     synonyms: "built, year of construction, construction year, bouwjaar, stichtingsjaar,
                aanlegjaar, jaar van aanleg",
     fallbacks: "year, jaar"}
  - {name: type, required: true, synonyms: "bridge type, structure, brugtype, constructietype",
     fallbacks: "material, materiaal, hoofdmateriaal"}
  - {name: name, synonyms: "naam, objectnaam"}
  - {name: id, synonyms: "code, objectcode, objectnummer, number, nummer"}
  # Read only for whole bridges.
  - {name: soil, synonyms: "soil type, subsoil, bodem, bodemsoort, bodemtype, grond, grondsoort,
                            grondslag, ondergrond"}

# A bridge of a material gets the first of its `types` and `stand_ins` that is validated for its
# use and size, or else the nearest in size. A stand-in is another kind of bridge, and is reported.
# A policy that names the material chooses from its `types` and `others`.
# A type that is not installed is passed over.
materials:
  concrete:
    words: [reinforced concrete, prestressed concrete, beton, gewapend beton, voorgespannen beton,
            prefab beton]
    types: [concrete-girder, concrete-slab, concrete-box]
  steel:
    words: [staal, verzinkt staal, cortenstaal]
    types: [steel-truss, steel-girder, steel-beam, tied-arch]
    others: [modular-steel, cable-stayed, composite-girder]
  timber:
    words: [wood, hout]
    types: [glulam-girder, hardwood-beam]
    others: [glulam-cable, timber-steel-hybrid]
  glulam:
    words: [softwood, gelamineerd hout, naaldhout]
    types: [glulam-girder]
    others: [glulam-cable, timber-steel-hybrid]
  hardwood:
    words: [hardhout, tropisch hardhout, azobe, azobehout, ekki, bongossi, bangkirai, bilinga,
            cumaru, massaranduba, tali, okan, oak, eiken, eikenhout]
    types: [hardwood-beam]
    stand_ins: [glulam-girder]
  aluminium:
    words: [aluminum]
    types: [modular-aluminium]
  composite:
    words: [frp, gfrp, composiet, vvk, gvk, vezelversterkte kunststof]
    types: [frp-deck]
  plastic:
    words: [recycled plastic, kunststof, gerecycled kunststof]
    types: [plastic-truss]
  steel-timber:
    words: [steel/wood, timber/steel, staal/hout, hout/staal, staal en hout]
    types: [steel-beam]
    stand_ins: [steel-truss, steel-girder]
  steel-concrete:
    words: [concrete/steel, staal/beton, beton/staal, staal en beton]
    types: [composite-girder]
    stand_ins: [steel-girder, steel-truss]
  masonry:
    words: [metselwerk, baksteen, natuursteen]
    stand_ins: [concrete-girder, concrete-slab]
