[h, if(argCount() < 1): return(0, "[]")]
[h: twKinds = json.get(data.getStaticData("@this", "compendium/index.json"), "kinds")]
[h: twKind = lower(arg(0))]
[h, if(json.contains(twKinds, twKind) == 0): return(0, "[]")]
[h: twShelf = json.get(twKinds, twKind)]
[h, if(argCount() > 1): twWhere = arg(1); twWhere = ""]
[h, if(json.isEmpty(twWhere)): twWhere = "{}"]
[h, if(argCount() > 2): twSort = lower(arg(2)); twSort = "name"]
[h, if(argCount() > 3): twDirection = lower(arg(3)); twDirection = "ascending"]

<!-- A row has its names and its facets as two strings, so that each test is a search in text. -->
[h: twName = lower(json.get(twWhere, "name"))]
[h, if(twName == "*"): twName = ""]
[h: twNeedles = "[]"]
[h, foreach(twField, twWhere), code: {
  [h: twValue = lower(json.get(twWhere, twField))]
  [h, if(twField != "name" && twValue != "*"): twNeedles = json.append(twNeedles, "|" + lower(twField) + "=" + twValue + "|")]
}]

[h: twRows = data.getStaticData("@this", json.get(twShelf, "rows"))]
[h: twFound = "[]"]
[h, foreach(twRow, twRows), code: {
  [h: twFacets = json.get(twRow, "facets")]
  [h: twLeast = indexOf(json.get(twRow, "names"), twName)]
  [h, foreach(twNeedle, twNeedles): twLeast = min(twLeast, indexOf(twFacets, twNeedle))]
  [h, if(twLeast >= 0): twFound = json.append(twFound, twRow)]
}]
[h, if(json.isEmpty(twFound)): return(0, "[]")]

<!-- It also has its place in the order of each field, since a challenge or a size does not sort by its spelling. -->
[h: twFirst = json.get(twFound, 0)]
[h, if(json.contains(twFirst, "by_" + twSort) == 0): twSort = "name"]
[h: macro.return = json.sort(twFound, twDirection, "by_" + twSort)]
