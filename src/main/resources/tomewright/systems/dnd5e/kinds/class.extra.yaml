fields:
  spell_list: prose
  prepared_spells: text
  options: prose
