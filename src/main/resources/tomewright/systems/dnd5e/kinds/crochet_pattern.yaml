plural: crochet patterns
aliases: [crochetpattern, crochet]
mixins: [lore]
fields:
  category: {type: choice, facet: true, column: true}
  difficulty: {type: choice, facet: true, column: true}
  designers: text
  size: text
  hooks: text
  yarn: prose
  notions: prose
  gauge: prose
  stitches: prose
  abbreviations: prose
  notes: prose
  instructions: prose
  finishing: prose
