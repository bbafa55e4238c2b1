# For kinds whose text is rules, and which may have a story besides.
fields:
  lore: prose
