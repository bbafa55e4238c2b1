plural: languages
mixins: [lore]
fields:
  category: {type: choice, facet: true, column: true}
  typical_speakers: text
  script: {type: choice, facet: true, column: true}
  origin: text
  dialects: text
