[h: twIndex = data.getStaticData("@this", "compendium/index.json")]
[h: twKinds = json.get(twIndex, "kinds")]
[h, if(json.isEmpty(twKinds)): return(0, "")]
[h: twWords = json.get(twIndex, "words")]
[h: twList = "|LIST|DELIMITER=JSON"]

<!-- The kind, unless a known one is given. -->
[h, if(argCount() > 0): twKind = lower(arg(0)); twKind = ""]
[h: twOk = 1]
[h: twAt = 0]
[h: twMenu = json.get(twIndex, "menu")]
[h, if(json.contains(twKinds, twKind) == 0), code: {
  [h: twOk = input("twAt|" + json.get(twMenu, "labels") + "|" + json.get(twMenu, "label") + twList)]
  [h: twKind = json.get(json.get(twMenu, "values"), twAt)]
}]
[h, if(twOk == 0): return(0, "")]

<!-- The filters and the order. A text box cannot begin empty, so a star stands for any name. -->
[h: twShelf = json.get(twKinds, twKind)]
[h: twFilters = json.get(twShelf, "filters")]
[h: twOrders = json.get(twShelf, "orders")]
[h: twChoice0 = 0] [h: twChoice1 = 0] [h: twChoice2 = 0] [h: twChoice3 = 0]
[h: twForm = "twName|*|" + json.get(twWords, "name") + "|TEXT"]
[h, foreach(twFilter, twFilters): twForm = twForm + "##twChoice" + roll.count + "|" + json.get(twFilter, "labels") + "|" + json.get(twFilter, "label") + twList]
[h: twOk = input(twForm + "##twOrder|" + json.get(twOrders, "labels") + "|" + json.get(twOrders, "label") + twList)]
[h, if(twOk == 0): return(0, "")]

[h: twChosen = json.append("", twChoice0, twChoice1, twChoice2, twChoice3)]
[h: twWhere = json.set("{}", "name", twName)]
[h, foreach(twFilter, twFilters): twWhere = json.set(twWhere, json.get(twFilter, "field"), json.get(json.get(twFilter, "values"), json.get(twChosen, roll.count)))]
[h, macro("compendium/find@this"): json.append("", twKind, twWhere, json.get(json.get(twOrders, "values"), twOrder))]
[h: twFound = macro.return]
[h, if(json.isEmpty(twFound)): input("twNothing|" + json.get(twWords, "empty") + "||LABEL|SPAN=TRUE")]
[h, if(json.isEmpty(twFound)): return(0, "")]

<!-- One of the entries that are left. The last call leaves it in macro.return. -->
[h: twLabels = "[]"]
[h, foreach(twRow, twFound): twLabels = json.append(twLabels, json.get(twRow, "label"))]
[h: twOk = input("twAt|" + twLabels + "|" + json.get(twShelf, "label") + twList)]
[h, if(twOk == 0): return(0, "")]
[h, macro("compendium/entry@this"): json.append("", twKind, json.get(json.get(twFound, twAt), "id"))]
