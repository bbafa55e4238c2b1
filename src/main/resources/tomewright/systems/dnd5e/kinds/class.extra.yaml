fields:
  spell_list: prose
