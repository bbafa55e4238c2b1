fields:
  tools: bonuses
  gear: list
  treasure: list
  proficiency_bonus: text
  sidekick_level: {type: integer, label: Level, or_text: true}
  summoned_by: {type: list, of: reference, kind: spell}
  legendary_group: {type: reference, kind: legendary_group}
  mythic_encounter: prose
  variants: prose
  summoned_by_class: {type: list, of: reference, kind: class}
  resources: list
  notes: prose
