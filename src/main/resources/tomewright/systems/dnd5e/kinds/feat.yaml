plural: feats
fields:
  category: {type: choice, facet: true, column: true}
  prerequisite: {type: text, column: true}
