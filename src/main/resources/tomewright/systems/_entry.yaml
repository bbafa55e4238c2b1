# The fields that every entry may have, whatever its kind and game system.
fields:
  kind: text
  name: text
  source: text
  slug: text
  copy: reference
  page: {type: integer, or_text: true}
  aliases: list
  tags: {type: list, facet: true}
  image: image
  text: prose
