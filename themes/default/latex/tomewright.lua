-- Tinted boxes that break across columns and pages. A box's lines are marked and
-- let into the column; the tint is painted behind each run of them on the finished page.
local MARK = luatexbase.new_attribute("tomewright box")
local HLIST, VLIST = node.id("hlist"), node.id("vlist")
local GLUE, KERN, RULE = node.id("glue"), node.id("kern"), node.id("rule")
local PENALTY, NEVER = node.id("penalty"), 10000
local BIG_POINT = 65781.76
local fills = {}

local function is_box(item)
  return item.id == HLIST or item.id == VLIST
end

local function height_of(item, list)
  if is_box(item) or item.id == RULE then return item.height + item.depth end
  if item.id == GLUE then return node.effective_glue(item, list) end
  return item.id == KERN and item.kern or 0
end

local function paint_run(list, run)
  local tint = node.new("whatsit", "pdf_literal")
  local fill = fills[run.mark]
  local pad = fill.pad / BIG_POINT
  tint.data = string.format("q %s 0 %.2f %.2f %.2f re f Q", fill.colour,
    pad, list.width / BIG_POINT, (run.top - run.bottom) / BIG_POINT - 2 * pad)
  list.head = node.insert_before(list.head, run.first, tint)
end

local function paint(list)
  local runs, y = {}, 0
  for item in node.traverse(list.head) do
    local height = list.id == VLIST and height_of(item, list) or 0
    if is_box(item) then
      paint(item)
      local mark = list.id == VLIST and node.get_attribute(item, MARK)
      if mark then
        if #runs == 0 or runs[#runs].mark ~= mark then runs[#runs + 1] = { mark = mark, first = item, top = y } end
        runs[#runs].bottom = y + height
      end
    end
    y = y + height
  end
  for _, run in ipairs(runs) do paint_run(list, run) end
end

luatexbase.add_to_callback("pre_shipout_filter", function(page)
  paint(page)
  return true
end, "tomewright")

return {
  -- Marks the lines in a box register and moves them in by the padding. The colour is "r,g,b".
  tint = function(register, colour, pad)
    fills[#fills + 1] = { colour = colour:gsub(",", " ") .. " rg", pad = pad }
    for item in node.traverse(tex.box[register].head) do
      if is_box(item) then
        item.shift = item.shift + pad
        node.set_attribute(item, MARK, #fills)
      end
    end
  end,
  -- Leaves no place to break in a box register.
  keep = function(register)
    local box = tex.box[register]
    for item in node.traverse(box.head) do
      if item.id == PENALTY then item.penalty = NEVER end
      if item.id == GLUE then
        local penalty = node.new(PENALTY)
        penalty.penalty = NEVER
        box.head = node.insert_before(box.head, item, penalty)
      end
    end
  end,
}
