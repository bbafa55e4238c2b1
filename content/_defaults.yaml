# Every entry has this source, unless it or a nearer _defaults.yaml names another.
source: almanac
