# Every setting is optional.
title: My Compendium
description: Spells, creatures and rules for our table.

# Where the site will be published, for link previews and the sitemap.
# base_url: https://example.org/compendium/

# The books that entries come from. An entry names one with "source: home".
# sources:
#   home: {name: Our Homebrew, abbreviation: HB, license: CC BY 4.0}
