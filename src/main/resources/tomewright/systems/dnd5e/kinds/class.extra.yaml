fields:
  spell_list: prose
  prepared_spells: text
