# The kinds of the fifth edition, in the order that a site shows them.
kinds: [_lore, spell, creature, item, class, subclass, species, background, feat, condition, rule, table]

# The other kinds that 5etools files hold. Each gives way to a project's own kind of the same plural.
rarer: [_built, _danger, optional_feature, character_option, psionic, spell_list, item_property, item_mastery,
        legendary_group, status, disease, action, skill, sense, language, deity, cult, boon, reward, object, trap,
        hazard, vehicle, vehicle_upgrade, facility, deck, card, recipe, crochet_pattern, citation]

# Fields that few entries have, in kinds/NAME.extra.yaml. Templates show them as they show a project's own.
extras: [spell, creature, class]
