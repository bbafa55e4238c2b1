plural: items
mixins: [lore]
fields:
  category:
    type: choice
    values: [adventuring gear, ammunition, armor, mount, poison, potion, ring, rod, scroll, shield, staff, tool,
             trade good, treasure, vehicle, wand, weapon, wondrous item]
    synonyms: {armour: armor, gear: adventuring gear, wondrous: wondrous item}
    note: base
    facet: true
    column: true
  base: text
  rarity:
    type: choice
    values: [common, uncommon, rare, very rare, legendary, artifact, varies]
    facet: true
    column: true
  attunement: {type: flag, or_text: true, facet: true, column: true}
  cost: text
  weight: {type: number, min: 0, or_text: true}
  damage:
    type: map
    fields:
      base: dice
      type: choice
  versatile: dice
  range: range
  properties: {type: list, of: choice, facet: true}
  mastery: choice
  armor_class: {type: armor_class, aliases: [ac, armour_class]}
  strength: {type: integer, min: 0, or_text: true}
  stealth_disadvantage: flag
  charges: text
  details: text
  spells: {type: list, of: reference, kind: spell}
  items: {type: list, of: reference, kind: item}
  contents: {type: list, of: reference, kind: item}
  poison_types: {type: list, of: choice}
  variant_of: {type: reference, kind: item, listed: true}
