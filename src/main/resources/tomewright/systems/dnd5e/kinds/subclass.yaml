plural: subclasses
mixins: [lore]
fields:
  class: {type: reference, kind: class, listed: true, facet: true, column: true}
  short_name: text
  spellcasting:
    type: choice
    values: [full, half, artificer, third, pact]
    synonyms: {1/2: half, 1/3: third}
    facet: true
  spellcasting_ability:
    type: choice
    values: [str, dex, con, int, wis, cha]
    synonyms: {strength: str, dexterity: dex, constitution: con, intelligence: int, wisdom: wis, charisma: cha}
  prepared_spells: text
  columns: columns
  spell_slots: slots
  features: {type: blocks, leveled: true}
indexes: [class]
