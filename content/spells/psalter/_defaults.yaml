source: psalter
