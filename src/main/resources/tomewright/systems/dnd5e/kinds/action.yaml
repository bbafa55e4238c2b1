plural: actions
mixins: [lore]
fields:
  time: {type: time, column: true}
  rule: {type: list, of: reference, kind: rule}
  see_also: {type: list, of: reference, kind: action}
