# The kinds of the fifth edition, in the order that a site shows them.
kinds: [_lore, spell, creature, item, class, subclass, species, background, feat, condition, rule, table]
