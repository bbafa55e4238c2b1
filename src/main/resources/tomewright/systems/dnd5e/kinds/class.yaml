plural: classes
fields:
  hit_dice: {type: dice, column: true}
  features: blocks
