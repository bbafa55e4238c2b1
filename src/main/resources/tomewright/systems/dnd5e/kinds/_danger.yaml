# For traps and hazards.
fields:
  threat: {type: text, column: true}
  duration: duration
  initiative: text
  haunt_bonus: text
  trigger: prose
  effect: prose
  active_elements: prose
  dynamic_elements: prose
  constant_elements: prose
  countermeasures: prose
