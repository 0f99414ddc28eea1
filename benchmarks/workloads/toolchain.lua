-- The twin of toolchain.pas. Tokens, kinds and opcodes are strings, and a set of registers is a
-- table with a key for each.
local byte, sub, rep, format = string.byte, string.sub, string.rep, string.format
local floor, concat = math.floor, table.concat

local function set_of(words)
  local set = {}
  for word in words:gmatch("%S+") do set[word] = true end
  return set
end

local modulus, memory_size, global_count, max_arguments, last_register = 1009, 64, 4, 3, 255
local operations = {"||", "&&", "==", "!=", "<", "<=", ">", ">=", "+", "-", "*", "/", "%"}
local precedence, operation_number = {}, {}
for i, level in ipairs({1, 2, 3, 3, 3, 3, 3, 3, 4, 4, 5, 5, 5}) do
  precedence[operations[i]], operation_number[operations[i]] = level, i
end
local with_target = set_of("op move param get load call")
local without_effect = set_of("op move param get load")
local jumps = set_of("jump jumpz")

local seed, routines = 1, {}
local statistics = {
  characters = 0, tokens = 0, folded = 0, quads = 0, reused = 0,
  removed = 0, slots = 0, words = 0, digest = 0, printed = 0,
}

local function next_random(bound)
  seed = seed * 16807 % 2147483647
  return seed % bound
end

local apply = {
  ["||"] = function(a, b) return (a ~= 0 or b ~= 0) and 1 or 0 end,
  ["&&"] = function(a, b) return (a ~= 0 and b ~= 0) and 1 or 0 end,
  ["=="] = function(a, b) return a == b and 1 or 0 end,
  ["!="] = function(a, b) return a ~= b and 1 or 0 end,
  ["<"] = function(a, b) return a < b and 1 or 0 end,
  ["<="] = function(a, b) return a <= b and 1 or 0 end,
  [">"] = function(a, b) return a > b and 1 or 0 end,
  [">="] = function(a, b) return a >= b and 1 or 0 end,
  ["+"] = function(a, b) return (a + b) % modulus end,
  ["-"] = function(a, b) return (a - b) % modulus end,
  ["*"] = function(a, b) return a * b % modulus end,
  ["/"] = function(a, b) return b == 0 and 0 or floor(a / b) end,
  ["%"] = function(a, b) return b == 0 and a or a % b end,
}

local function digest_line(line)
  statistics.digest = (statistics.digest * 31 + #line + byte(line, floor(#line / 2) + 1)) % 1000000007
end

---------- Inventing a source text ----------

local nouns = {[0] = "count", "total", "width", "item", "rate", "limit", "x", "offset"}

local function invent_source()
  local parts, size, names, fixed, arities = {}, 0, {}, {}, {}
  local visible, serial, loops, current, calls_left = 0, 0, 0, 0, 0
  local formula, sentence

  local function put(s)
    size = size + 1
    parts[size] = s
  end

  local function fresh_name()
    serial = serial + 1
    return nouns[next_random(8)] .. serial
  end

  local function reveal(name, is_fixed)
    visible = visible + 1
    names[visible], fixed[visible] = name, is_fixed
  end

  local function call(callee, depth)
    put("step" .. callee .. "(")
    for i = 1, arities[callee] do
      if i > 1 then put(", ") end
      formula(depth)
    end
    put(")")
  end

  function formula(depth)
    local choice = next_random(depth == 0 and 4 or 14)
    if choice == 0 then
      put(tostring(next_random(12)))
    elseif choice <= 3 then
      put(names[visible - next_random(visible)])
    elseif choice == 4 then
      put("memory[") formula(depth - 1) put("]")
    elseif choice == 5 then
      if current > 1 and calls_left > 0 and loops == 0 then
        calls_left = calls_left - 1
        call(1 + next_random(current - 1), depth - 1)
      else
        put("-") formula(0)
      end
    elseif choice <= 7 then
      put("(") formula(depth - 1) put(" + ") formula(depth - 1) put(")")
    else
      formula(depth - 1) put(" " .. operations[9 + next_random(5)] .. " ") formula(depth - 1)
    end
  end

  local function comparison()
    formula(1) put(" " .. operations[3 + next_random(6)] .. " ") formula(1)
  end

  local function condition()
    local choice = next_random(5)
    if choice <= 1 then
      comparison() put(" " .. operations[1 + next_random(2)] .. " ") comparison()
    elseif choice == 2 then
      put("not (") comparison() put(")")
    else
      comparison()
    end
  end

  local function sentences(count, depth)
    local mark = visible
    for _ = 1, count do sentence(depth) end
    visible = mark
  end

  local function loop(depth)
    local counter = fresh_name()
    local counted = next_random(3) > 0
    if counted then
      put("for " .. counter .. " = 1 to " .. 2 + next_random(4) .. " {\n")
    else
      put("var " .. counter .. " = ") formula(2) put(";\nwhile " .. counter .. " > 2 {\n")
    end
    reveal(counter, true)
    loops = loops + 1
    sentences(1 + next_random(2), depth - 1)
    loops, visible = loops - 1, visible - 1
    if not counted then put(counter .. " = " .. counter .. " / 4;\n") end
    put("}\n")
  end

  function sentence(depth)
    local choice = next_random(depth == 0 and 7 or 11)
    local chosen = visible - next_random(visible)
    if choice >= 2 and choice <= 4 and fixed[chosen] then choice = 6 end
    if choice <= 1 then
      local name = fresh_name()
      put("var " .. name .. " = ") formula(3) put(";  # holds the " .. nouns[next_random(8)] .. "\n")
      reveal(name, false)
    elseif choice <= 4 then
      put(names[chosen] .. " = ") formula(3) put(";\n")
    elseif choice == 5 then
      put("memory[") formula(1) put("] = ") formula(2) put(";\n")
    elseif choice == 6 then
      put("print ") formula(2) put(";\n")
    elseif choice <= 8 then
      put("if ") condition() put(" {\n")
      sentences(1 + next_random(2), depth - 1)
      if choice == 8 then
        put("} else {\n")
        sentences(1, depth - 1)
      end
      put("}\n")
    else
      loop(depth)
    end
  end

  local function definition()
    visible, calls_left = global_count, 2
    put("function step" .. current .. "(")
    for i = 1, arities[current] do
      reveal(fresh_name(), false)
      if i > 1 then put(", ") end
      put(names[visible])
    end
    put(") {\n")
    for _ = 1, 5 do sentence(2) end
    put("return ")
    if current > 1 then call(current - 1, 1) else formula(2) end
    put(";\n}\n")
  end

  for i = 1, global_count do
    reveal(fresh_name(), false)
    put("var " .. names[i] .. ";\n")
  end
  for i = 1, 6 do
    current, arities[i] = i, 1 + next_random(max_arguments)
    definition()
  end
  local source = concat(parts)
  statistics.characters = statistics.characters + #source
  return source
end

---------- The scanner, the symbol table and the parser ----------

local parse_program
do
  local keywords = set_of("else for function if memory not print return to var while")
  local letters, digits, signs = {}, {}, {}
  for c = 0, 255 do
    local s = string.char(c)
    letters[c], digits[c] = s:find("[%a_]") ~= nil, s:find("%d") ~= nil
    signs[c] = s:find("[-+*/%%,;()%[%]{}=<>!&|]") and s
  end
  local long_signs = {[61] = "==", [60] = "<=", [62] = ">=", [33] = "!=", [38] = "&&", [124] = "||"}
  local source, position, line_number, ch, ahead, token_name, token_value
  local symbols, newest, scope_level

  local function syntax_error(message)
    error("line " .. line_number .. ": " .. message)
  end

  local function next_character()
    if ch == 10 then line_number = line_number + 1 end
    position = position + 1
    ch = byte(source, position) or 0
  end

  local function next_token()
    while ch == 32 or ch == 9 or ch == 10 or ch == 35 do
      if ch == 35 then
        repeat next_character() until ch == 0 or ch == 10
      else
        next_character()
      end
    end
    statistics.tokens = statistics.tokens + 1
    if letters[ch] then
      local start = position
      while letters[ch] or digits[ch] do next_character() end
      token_name = sub(source, start, position - 1)
      ahead = keywords[token_name] and token_name or "a name"
    elseif digits[ch] then
      token_value = 0
      while digits[ch] do
        token_value = (10 * token_value + ch - 48) % modulus
        next_character()
      end
      ahead = "a number"
    elseif ch == 0 then
      ahead = "the end"
    else
      local long = long_signs[ch]
      ahead = signs[ch] or syntax_error("stray character " .. string.char(ch))
      next_character()
      if long and ch == byte(long, 2) then
        ahead = long
        next_character()
      end
    end
  end

  local function accept(token)
    if ahead ~= token then return false end
    next_token()
    return true
  end

  local function expect(token)
    if not accept(token) then syntax_error("expected " .. token .. ", but found " .. ahead) end
  end

  local function declare(name, kind, index)
    local hidden = symbols[name]
    if hidden and hidden.level == scope_level then syntax_error(name .. " is declared twice") end
    newest = {name = name, kind = kind, index = index, level = scope_level, hidden = hidden, older = newest}
    symbols[name] = newest
    return newest
  end

  local function declare_local(name)
    local routine = routines[#routines]
    routine.locals = routine.locals + 1
    return declare(name, "local", routine.locals - 1)
  end

  local function close_scope()
    while newest and newest.level == scope_level do
      symbols[newest.name] = newest.hidden
      newest = newest.older
    end
    scope_level = scope_level - 1
  end

  local function new_number(value) return {kind = "number", value = value} end
  local function new_binary(op, left, right) return {kind = "binary", op = op, left = left, right = right} end

  local function parse_name()
    local name = token_name
    expect("a name")
    return name
  end

  local function parse_known_name()
    local symbol = symbols[token_name] or syntax_error(token_name .. " is not declared")
    expect("a name")
    return symbol
  end

  local parse_expression, parse_block

  local function parse_index()
    expect("[")
    local index = parse_expression(1)
    expect("]")
    return index
  end

  local function parse_call(callee)
    local arguments = {}
    expect("(")
    for i = 1, routines[callee.index].arity do
      if i > 1 then expect(",") end
      arguments[i] = parse_expression(1)
    end
    expect(")")
    return {kind = "call", callee = callee, arguments = arguments}
  end

  local function parse_factor()
    if ahead == "a number" then
      local number = new_number(token_value)
      next_token()
      return number
    elseif accept("-") then
      return new_binary("-", new_number(0), parse_factor())
    elseif accept("not") then
      return new_binary("==", parse_factor(), new_number(0))
    elseif accept("(") then
      local inner = parse_expression(1)
      expect(")")
      return inner
    elseif accept("memory") then
      return {kind = "element", index = parse_index()}
    end
    local symbol = parse_known_name()
    if symbol.kind == "routine" then return parse_call(symbol) end
    return {kind = "variable", variable = symbol}
  end

  function parse_expression(weakest)
    local e = parse_factor()
    while (precedence[ahead] or 0) >= weakest do
      local op = ahead
      next_token()
      e = new_binary(op, e, parse_expression(precedence[op] + 1))
    end
    return e
  end

  local function parse_statement()
    if accept("if") then
      local first = parse_expression(1)
      local body = parse_block()
      return {kind = "if", first = first, body = body, alternative = accept("else") and parse_block()}
    elseif accept("while") then
      local first = parse_expression(1)
      return {kind = "while", first = first, body = parse_block()}
    elseif accept("for") then
      local name = parse_name()
      expect("=")
      local first = parse_expression(1)
      expect("to")
      local second = parse_expression(1)
      scope_level = scope_level + 1
      local target = declare_local(name)
      local body = parse_block()
      close_scope()
      return {kind = "for", target = target, first = first, second = second, body = body}
    end
    local kind, name, target, second
    if accept("var") then
      kind, name = "declare", parse_name()
      expect("=")
    elseif accept("print") then
      kind = "print"
    elseif accept("return") then
      kind = "return"
    elseif accept("memory") then
      kind, second = "store", parse_index()
      expect("=")
    else
      kind, target = "assign", parse_known_name()
      expect("=")
    end
    local first = parse_expression(1)
    if name then target = declare_local(name) end
    expect(";")
    return {kind = kind, target = target, first = first, second = second}
  end

  function parse_block()
    local list = {}
    expect("{")
    scope_level = scope_level + 1
    while not accept("}") do list[#list + 1] = parse_statement() end
    close_scope()
    return list
  end

  local function parse_routine()
    local routine = {name = parse_name(), arity = 0, locals = 0, parameters = {}}
    routines[#routines + 1] = routine
    declare(routine.name, "routine", #routines)
    scope_level = scope_level + 1
    expect("(")
    repeat
      routine.arity = routine.arity + 1
      routine.parameters[routine.arity] = declare_local(parse_name())
    until not accept(",")
    expect(")")
    routine.body = parse_block()
    close_scope()
  end

  function parse_program(text)
    source, position, line_number, ch = text, 0, 1, 32
    symbols, scope_level, routines = {}, 0, {}
    local globals = 0
    next_token()
    while accept("var") do
      declare(parse_name(), "global", globals)
      globals = globals + 1
      expect(";")
    end
    while accept("function") do parse_routine() end
    expect("the end")
    close_scope()
  end
end

---------- The formatter ----------

local function formatted(e, weakest)
  local kind = e.kind
  if kind == "number" then return tostring(e.value) end
  if kind == "variable" then return e.variable.name end
  if kind == "element" then return "memory[" .. formatted(e.index, 1) .. "]" end
  if kind == "binary" then
    local level = precedence[e.op]
    local text = formatted(e.left, level) .. " " .. e.op .. " " .. formatted(e.right, level + 1)
    return level < weakest and "(" .. text .. ")" or text
  end
  local text = e.callee.name .. "(" .. formatted(e.arguments[1], 1)
  for i = 2, #e.arguments do text = text .. ", " .. formatted(e.arguments[i], 1) end
  return text .. ")"
end

local function format_statements(list, indent)
  local margin = rep(" ", indent)
  for i = 1, #list do
    local s = list[i]
    local kind, main = s.kind, formatted(s.first, 1)
    if kind == "declare" then
      digest_line(margin .. "var " .. s.target.name .. " = " .. main .. ";")
    elseif kind == "assign" then
      digest_line(margin .. s.target.name .. " = " .. main .. ";")
    elseif kind == "store" then
      digest_line(margin .. "memory[" .. formatted(s.second, 1) .. "] = " .. main .. ";")
    elseif kind == "for" then
      digest_line(margin .. "for " .. s.target.name .. " = " .. main .. " to " .. formatted(s.second, 1) .. " {")
    else
      digest_line(margin .. kind .. " " .. main .. (s.body and " {" or ";"))
    end
    if s.body then
      format_statements(s.body, indent + 2)
      if s.alternative then
        digest_line(margin .. "} else {")
        format_statements(s.alternative, indent + 2)
      end
      digest_line(margin .. "}")
    end
  end
end

local function format_routine(r)
  local heading = "function " .. r.name .. "(" .. r.parameters[1].name
  for i = 2, r.arity do heading = heading .. ", " .. r.parameters[i].name end
  digest_line(heading .. ") {")
  format_statements(r.body, 2)
  digest_line("}")
end

---------- The interpreter ----------

local global_values, memory, transcript = {}, {}, 0

local function reset_world()
  for i = 0, global_count - 1 do global_values[i] = 10 + i end
  for i = 0, memory_size - 1 do memory[i] = i * i % modulus end
  transcript = 0
end

local function print_value(value)
  transcript = (transcript * 131 + value) % 1000000007
end

local execute

local function evaluate(e, locals)
  local kind = e.kind
  if kind == "variable" then
    local variable = e.variable
    return (variable.kind == "global" and global_values or locals)[variable.index]
  elseif kind == "binary" then
    local op, a = e.op, evaluate(e.left, locals)
    if op == "&&" and a == 0 then return 0 end
    if op == "||" and a ~= 0 then return 1 end
    return apply[op](a, evaluate(e.right, locals))
  elseif kind == "number" then
    return e.value
  elseif kind == "element" then
    return memory[evaluate(e.index, locals) % memory_size]
  end
  local inner = {}
  for i = 1, #e.arguments do inner[i - 1] = evaluate(e.arguments[i], locals) end
  return execute(routines[e.callee.index].body, inner) or 0
end

-- Gives the value of a return, if the statements end with one.
function execute(list, locals)
  for i = 1, #list do
    local s = list[i]
    local kind, answer = s.kind, nil
    local place = kind == "store" and evaluate(s.second, locals) % memory_size
    local value = evaluate(s.first, locals)
    if kind == "declare" or kind == "assign" then
      (s.target.kind == "global" and global_values or locals)[s.target.index] = value
    elseif kind == "store" then
      memory[place] = value
    elseif kind == "print" then
      print_value(value)
    elseif kind == "return" then
      answer = value
    elseif kind == "if" then
      local branch = value ~= 0 and s.body or s.alternative
      answer = branch and execute(branch, locals)
    elseif kind == "while" then
      while value ~= 0 do
        answer = execute(s.body, locals)
        if answer then break end
        value = evaluate(s.first, locals)
      end
    else
      local counter = s.target.index
      locals[counter] = value
      while not answer and locals[counter] <= evaluate(s.second, locals) do
        answer = execute(s.body, locals)
        locals[counter] = (locals[counter] + 1) % modulus
      end
    end
    if answer then return answer end
  end
end

local function interpret()
  local main, locals = routines[#routines], {}
  reset_world()
  for i = 1, main.arity do locals[i - 1] = i end
  print_value(execute(main.body, locals) or 0)
  return transcript
end

---------- Folding constants ----------

local function folded(e)
  local kind = e.kind
  if kind == "element" then
    e.index = folded(e.index)
  elseif kind == "call" then
    for i = 1, #e.arguments do e.arguments[i] = folded(e.arguments[i]) end
  elseif kind == "binary" then
    local op, left, right, kept = e.op, folded(e.left), folded(e.right), nil
    e.left, e.right = left, right
    if left.value and right.value then
      left.value, kept = apply[op](left.value, right.value), left
    elseif (right.value == 0 and (op == "+" or op == "-")) or (right.value == 1 and (op == "*" or op == "/")) then
      kept = left
    elseif (op == "+" and left.value == 0) or (op == "*" and left.value == 1) then
      kept = right
    end
    if kept then
      statistics.folded = statistics.folded + 1
      return kept
    end
  end
  return e
end

local function fold_statements(list)
  for i = 1, #list do
    local s = list[i]
    s.first = folded(s.first)
    if s.second then s.second = folded(s.second) end
    if s.body then fold_statements(s.body) end
    if s.alternative then fold_statements(s.alternative) end
  end
end

---------- Translating to quadruples ----------

-- An operand is a register from 0 up, a constant below 0, or false.
local function constant(value) return -1 - value end

local quads, translate_routine
do
  local label_count, first_temporary, next_temporary, translate_statements

  local function emit(code, target, number, a, b, op)
    quads[#quads + 1] = {code = code, op = op or "+", target = target, number = number, a = a or false, b = b or false}
  end

  local function new_label()
    label_count = label_count + 1
    return label_count
  end

  local function new_temporary()
    next_temporary = next_temporary + 1
    return next_temporary - 1
  end

  local function translate(e)
    local kind = e.kind
    if kind == "number" then return constant(e.value) end
    if kind == "variable" and e.variable.kind == "local" then return e.variable.index end
    local target = new_temporary()
    if kind == "variable" then
      emit("get", target, e.variable.index)
    elseif kind == "element" then
      emit("load", target, 0, translate(e.index))
    elseif kind == "call" then
      for i = 1, #e.arguments do emit("arg", 0, 0, translate(e.arguments[i])) end
      emit("call", target, e.callee.index)
    elseif e.op == "||" or e.op == "&&" then
      local a = translate(e.left)
      local done = new_label()
      emit("move", target, 0, constant(e.op == "||" and 1 or 0))
      if e.op == "||" then
        local other = new_label()
        emit("jumpz", 0, other, a)
        emit("jump", 0, done)
        emit("label", 0, other)
      else
        emit("jumpz", 0, done, a)
      end
      emit("op", target, 0, translate(e.right), constant(0), "!=")
      emit("label", 0, done)
    else
      local a = translate(e.left)
      emit("op", target, 0, a, translate(e.right), e.op)
    end
    return target
  end

  local function translate_loop(s)
    local again = new_label()
    local done = new_label()
    if s.kind == "for" then
      local counter = s.target.index
      emit("move", counter, 0, translate(s.first))
      emit("label", 0, again)
      local limit = translate(s.second)
      local test = new_temporary()
      emit("op", test, 0, counter, limit, "<=")
      emit("jumpz", 0, done, test)
      translate_statements(s.body)
      emit("op", counter, 0, counter, constant(1), "+")
    else
      emit("label", 0, again)
      emit("jumpz", 0, done, translate(s.first))
      translate_statements(s.body)
    end
    emit("jump", 0, again)
    emit("label", 0, done)
  end

  function translate_statements(list)
    for i = 1, #list do
      local s = list[i]
      local kind = s.kind
      if next_temporary > last_register - 64 then next_temporary = first_temporary end
      if kind == "declare" or kind == "assign" then
        if s.target.kind == "global" then
          emit("set", 0, s.target.index, translate(s.first))
        else
          emit("move", s.target.index, 0, translate(s.first))
        end
      elseif kind == "store" then
        local place = translate(s.second)
        emit("store", 0, 0, place, translate(s.first))
      elseif kind == "print" or kind == "return" then
        emit(kind, 0, 0, translate(s.first))
      elseif kind == "if" then
        local skip = new_label()
        local done = new_label()
        emit("jumpz", 0, skip, translate(s.first))
        translate_statements(s.body)
        emit("jump", 0, done)
        emit("label", 0, skip)
        if s.alternative then translate_statements(s.alternative) end
        emit("label", 0, done)
      else
        translate_loop(s)
      end
    end
  end

  function translate_routine(r)
    quads, label_count, first_temporary, next_temporary = {}, 0, r.locals, r.locals
    for i = 0, r.arity - 1 do emit("param", i, i) end
    translate_statements(r.body)
    emit("return", 0, 0, constant(0))
    statistics.quads = statistics.quads + #quads
  end
end

---------- The optimiser ----------

local optimise
do
  local commutative = set_of("== != + *")
  local window, blocks = 12, nil

  local function discard(q)
    if q.code ~= "nop" then statistics.removed = statistics.removed + 1 end
    q.code = "nop"
  end

  local function compact()
    local kept, count = {}, 0
    for i = 1, #quads do
      if quads[i].code ~= "nop" then
        count = count + 1
        kept[count] = quads[i]
      end
    end
    quads = kept
  end

  local function past_labels(i)
    while i < #quads and (quads[i].code == "nop" or quads[i].code == "label") do i = i + 1 end
    return i
  end

  local function tidy_jumps()
    local place, wanted = {}, {}
    for i = 1, #quads do
      if quads[i].code == "label" then place[quads[i].number] = i end
    end
    for i = 1, #quads do
      local q = quads[i]
      if jumps[q.code] then
        local landing = past_labels(place[q.number])
        if landing == past_labels(i + 1) then
          discard(q)
        else
          if quads[landing].code == "jump" then q.number = quads[landing].number end
          wanted[q.number] = true
        end
      end
    end
    for i = 1, #quads do
      if quads[i].code == "label" and not wanted[quads[i].number] then discard(quads[i]) end
    end
    compact()
  end

  local function reach(block)
    if not block.reached then
      block.reached = true
      for i = 1, #block.successors do reach(block.successors[i]) end
    end
  end

  local function find_blocks()
    local labelled, block, previous = {}, nil, "return"
    blocks = {}
    for i = 1, #quads do
      local code = quads[i].code
      if code == "label" or jumps[previous] or previous == "return" then
        block = {first = i, last = i, reached = false, successors = {}}
        blocks[#blocks + 1] = block
      end
      block.last, previous = i, code
      if code == "label" then labelled[quads[i].number] = block end
    end
    for n, b in ipairs(blocks) do
      local q = quads[b.last]
      if q.code ~= "jump" and q.code ~= "return" then b.successors[1] = blocks[n + 1] end
      if jumps[q.code] then b.successors[#b.successors + 1] = labelled[q.number] end
    end
    reach(blocks[1])
    for _, b in ipairs(blocks) do
      if not b.reached then
        for i = b.first, b.last do discard(quads[i]) end
      end
    end
  end

  local function propagated(x, available, count)
    if x and x >= 0 then
      for k = 1, count do
        local p = available[k]
        if p.code == "move" and p.target == x then return p.a end
      end
    end
    return x
  end

  local function become_move(q, x)
    q.code, q.a, q.b = "move", x, false
    statistics.reused = statistics.reused + 1
  end

  local function computes_same(p, q)
    return p.code == q.code and p.op == q.op and p.number == q.number
      and ((p.a == q.a and p.b == q.b) or (commutative[p.op] and p.a == q.b and p.b == q.a))
  end

  local function spoils(q, p)
    local code, r = q.code, q.target
    return (with_target[code] and (p.target == r or p.a == r or p.b == r))
      or (p.code == "load" and (code == "store" or code == "call"))
      or (p.code == "get" and (code == "set" or code == "call"))
  end

  local function improve(q, available, count)
    local code, a, b = q.code, propagated(q.a, available, count), propagated(q.b, available, count)
    q.a, q.b = a, b
    if code == "op" and a < 0 and b < 0 then
      become_move(q, constant(apply[q.op](-1 - a, -1 - b)))
    elseif code == "jumpz" and a < 0 then
      if a == constant(0) then q.code = "jump" else discard(q) end
      q.a = false
    elseif code == "op" or code == "get" or code == "load" then
      for k = 1, count do
        if computes_same(available[k], q) then return become_move(q, available[k].target) end
      end
    end
  end

  local function optimise_block(first, last)
    local available, count = {}, 0
    for i = first, last do
      local q, kept = quads[i], 0
      improve(q, available, count)
      for k = count == window and 2 or 1, count do
        if not spoils(q, available[k]) then
          kept = kept + 1
          available[kept] = available[k]
        end
      end
      count = kept
      if without_effect[q.code] and q.a ~= q.target and q.b ~= q.target then
        count = count + 1
        available[count] = q
      end
    end
  end

  local function note_uses(q, live)
    if q.a and q.a >= 0 then live[q.a] = true end
    if q.b and q.b >= 0 then live[q.b] = true end
  end

  local function find_liveness()
    for _, b in ipairs(blocks) do
      local used, defined = {}, {}
      for i = b.last, b.first, -1 do
        local q = quads[i]
        if q.code ~= "nop" then
          if with_target[q.code] then defined[q.target], used[q.target] = true, nil end
          note_uses(q, used)
        end
      end
      b.defined, b.live_in, b.live_out = defined, used, {}
    end
    repeat
      local changed = false
      for n = #blocks, 1, -1 do
        local b = blocks[n]
        local live_in, live_out, defined = b.live_in, b.live_out, b.defined
        for i = 1, #b.successors do
          for r in pairs(b.successors[i].live_in) do
            live_out[r] = true
            if not defined[r] and not live_in[r] then live_in[r], changed = true, true end
          end
        end
      end
    until not changed
  end

  local function remove_dead_code()
    for _, b in ipairs(blocks) do
      local live = b.live_out
      for i = b.last, b.first, -1 do
        local q = quads[i]
        if without_effect[q.code] and not live[q.target] then
          discard(q)
        elseif q.code ~= "nop" then
          if with_target[q.code] then live[q.target] = nil end
          note_uses(q, live)
        end
      end
    end
    compact()
  end

  local function allocate_slots(r)
    local start, finish, slot, order, busy_until = {}, {}, {}, {}, {}

    local function touch(register, place)
      if not start[register] then start[register], order[#order + 1] = place, register end
      finish[register] = place
    end

    -- Registers that begin to live together get their slots in ascending order.
    local function touch_all(set, place)
      local fresh
      for register in pairs(set) do
        if start[register] then
          finish[register] = place
        else
          fresh = fresh or {}
          fresh[#fresh + 1] = register
        end
      end
      if fresh then
        table.sort(fresh)
        for i = 1, #fresh do touch(fresh[i], place) end
      end
    end

    for _, b in ipairs(blocks) do
      touch_all(b.live_in, b.first)
      for i = b.first, b.last do
        local q = quads[i]
        if q.code ~= "nop" then
          if q.a and q.a >= 0 then touch(q.a, i) end
          if q.b and q.b >= 0 then touch(q.b, i) end
          if with_target[q.code] then touch(q.target, i) end
        end
      end
      touch_all(b.live_out, b.last)
    end
    local size = 0
    for i = 1, #order do
      local register, free = order[i], 0
      while free < size and busy_until[free] >= start[register] do free = free + 1 end
      if free == size then size = size + 1 end
      slot[register], busy_until[free] = free, finish[register]
    end
    for i = 1, #quads do
      local q = quads[i]
      if q.code ~= "nop" then
        if q.a and q.a >= 0 then q.a = slot[q.a] end
        if q.b and q.b >= 0 then q.b = slot[q.b] end
        if with_target[q.code] then q.target = slot[q.target] end
      end
    end
    r.frame_size, statistics.slots = size, statistics.slots + size
  end

  function optimise(r)
    tidy_jumps()
    find_blocks()
    for _, b in ipairs(blocks) do optimise_block(b.first, b.last) end
    find_liveness()
    remove_dead_code()
    tidy_jumps()
    find_blocks()
    find_liveness()
    allocate_slots(r)
    compact()
  end
end

---------- The assembler, the listing and the machine ----------

local mnemonics = {"label", "op", "move", "param", "get", "load", "call", "set", "store", "arg", "print", "jump", "jumpz", "return"}
local opcode_number = {}
for i, code in ipairs(mnemonics) do opcode_number[code] = i end
local with_a = set_of("op move load set store arg print jumpz return")
local with_b = set_of("op store")
local with_number = set_of("param get call set jump jumpz")
local image, image_size = {}, 0

local function put_word(w)
  image[image_size] = w
  image_size = image_size + 1
end

local function assemble(r)
  local patches, place = {}, {}
  r.entry = image_size
  for i = 1, #quads do
    local q = quads[i]
    local code = q.code
    if code == "label" then
      place[q.number] = image_size
    else
      put_word(opcode_number[code] + 16 * operation_number[q.op])
      if with_target[code] then put_word(q.target) end
      if with_a[code] then put_word(q.a) end
      if with_b[code] then put_word(q.b) end
      if jumps[code] then patches[#patches + 1] = image_size end
      if with_number[code] then put_word(q.number) end
    end
  end
  for _, at in ipairs(patches) do image[at] = place[image[at]] end
end

local function list_image()
  local at = 0

  local function next_word()
    at = at + 1
    return image[at - 1]
  end

  local function next_operand()
    local w = next_word()
    return w < 0 and " #" .. -1 - w or " r" .. w
  end

  while at < image_size do
    local line = format("%5d", at)
    local w = next_word()
    local code = mnemonics[w % 16]
    line = line .. "  " .. code
    if with_target[code] then line = line .. " r" .. next_word() .. " <-" end
    if with_a[code] then line = line .. next_operand() end
    if code == "op" then line = line .. " " .. operations[floor(w / 16)] end
    if with_b[code] then line = line .. next_operand() end
    if with_number[code] then line = line .. " @" .. next_word() end
    digest_line(line)
  end
  statistics.words = statistics.words + image_size
end

local stack, pending, pending_count = {}, {}, 0

local function fetch(at, base)
  local w = image[at]
  return w < 0 and -1 - w or stack[base + w]
end

local function run(r, base)
  pending_count = pending_count - r.arity
  local pc = r.entry
  while true do
    local code = mnemonics[image[pc] % 16]
    if code == "op" then
      local op = operations[floor(image[pc] / 16)]
      stack[base + image[pc + 1]], pc = apply[op](fetch(pc + 2, base), fetch(pc + 3, base)), pc + 4
    elseif code == "get" then
      stack[base + image[pc + 1]], pc = global_values[image[pc + 2]], pc + 3
    elseif code == "move" then
      stack[base + image[pc + 1]], pc = fetch(pc + 2, base), pc + 3
    elseif code == "jumpz" then
      pc = fetch(pc + 1, base) == 0 and image[pc + 2] or pc + 3
    elseif code == "jump" then
      pc = image[pc + 1]
    elseif code == "load" then
      stack[base + image[pc + 1]], pc = memory[fetch(pc + 2, base) % memory_size], pc + 3
    elseif code == "set" then
      global_values[image[pc + 2]], pc = fetch(pc + 1, base), pc + 3
    elseif code == "store" then
      memory[fetch(pc + 1, base) % memory_size], pc = fetch(pc + 2, base), pc + 3
    elseif code == "print" then
      print_value(fetch(pc + 1, base))
      pc = pc + 2
    elseif code == "arg" then
      pending[pending_count] = fetch(pc + 1, base)
      pending_count, pc = pending_count + 1, pc + 2
    elseif code == "param" then
      stack[base + image[pc + 1]], pc = pending[pending_count + image[pc + 2]], pc + 3
    elseif code == "call" then
      stack[base + image[pc + 1]], pc = run(routines[image[pc + 2]], base + r.frame_size), pc + 3
    elseif code == "return" then
      return fetch(pc + 1, base)
    else
      error("bad instruction at " .. pc)
    end
  end
end

local function run_image()
  local main = routines[#routines]
  reset_world()
  pending_count = main.arity
  for i = 1, pending_count do pending[i - 1] = i end
  print_value(run(main, 0))
  return transcript
end

---------- The driver ----------

for _ = 1, io.read("*n") do
  parse_program(invent_source())
  for _, r in ipairs(routines) do format_routine(r) end
  local expected = interpret()
  image_size = 0
  for _, r in ipairs(routines) do
    fold_statements(r.body)
    translate_routine(r)
    optimise(r)
    assemble(r)
  end
  list_image()
  assert(run_image() == expected, "the compiled program and the interpreter disagree")
  statistics.printed = (statistics.printed + expected) % 1000000007
end
local s = statistics
print(format("%d characters, %d tokens, %d folded", s.characters, s.tokens, s.folded))
print(format("%d quadruples, %d simplified, %d removed", s.quads, s.reused, s.removed))
print(format("%d slots, %d words", s.slots, s.words))
print(format("listings %d, output %d", s.digest, s.printed))
