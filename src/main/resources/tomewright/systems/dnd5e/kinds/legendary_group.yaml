plural: legendary groups
aliases: [legendarygroup, legroup]
mixins: [lore]
fields:
  lair_actions: blocks
  regional_effects: blocks
  mythic_encounter: prose
