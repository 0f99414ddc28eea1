{ A large program with a flat profile: the tools for a small language.

  Each round invents a source text, and scans, parses, formats and interprets it. Then it folds
  constants, translates to quadruples, optimises them, allocates registers, assembles, lists and
  runs the code, which must print what the interpreter printed.

  The language has global and local variables, one array, functions, if, while, for, print and
  return. Its numbers are those below a prime, and its arithmetic wraps around. }
program toolchain;

{$H+}

uses
  sysutils;

const
  modulus = 1009;
  memorySize = 64;
  globalCount = 4;
  maxRoutines = 8;
  maxLocals = 64;
  maxArguments = 3;
  maxQuads = 2000;
  maxBlocks = 400;
  maxLabels = 400;
  lastRegister = 255;
  bucketCount = 61;

type
  Identifier = string[15];

  Token = (
    tElse, tFor, tFunction, tIf, tMemory, tNot, tPrint, tReturn, tTo, tVar, tWhile,
    tOr, tAnd, tEqual, tUnequal, tLess, tAtMost, tGreater, tAtLeast,
    tPlus, tMinus, tTimes, tOver, tModulo,
    tAssign, tComma, tSemicolon, tOpen, tClose, tOpenIndex, tCloseIndex, tBegin, tEnd,
    tName, tNumber, tFinish);
  Operation = tOr..tModulo;

  SymbolKind = (sGlobal, sLocal, sRoutine);
  Symbol = ^SymbolEntry;
  SymbolEntry = record
    name: Identifier;
    kind: SymbolKind;
    index, level: integer;
    nextInBucket, older: Symbol
  end;

  ExpressionKind = (eNumber, eVariable, eElement, eBinary, eCall);
  Expression = ^ExpressionNode;
  ExpressionNode = record
    case kind: ExpressionKind of
      eNumber: (value: integer);
      eVariable: (variable: Symbol);
      eElement: (index: Expression);
      eBinary: (op: Operation; left, right: Expression);
      eCall: (callee: Symbol; count: integer; arguments: array[1..maxArguments] of Expression)
  end;

  StatementKind = (sDeclare, sAssign, sStore, sIf, sWhile, sFor, sPrint, sReturn);
  Statement = ^StatementNode;
  StatementNode = record
    kind: StatementKind;
    target: Symbol;
    first, second: Expression;
    body, alternative, next: Statement
  end;

  Routine = record
    name: Identifier;
    arity, locals, entry, frameSize: integer;
    parameters: array[1..maxArguments] of Symbol;
    body: Statement
  end;

  Opcode = (
    qNothing, qLabel, qBinary, qMove, qParameter, qGetGlobal, qLoad, qCall,
    qSetGlobal, qStore, qArgument, qPrint, qJump, qJumpIfZero, qReturn);
  OperandKind = (absent, constant, register);
  Operand = record
    kind: OperandKind;
    value: integer
  end;
  { The number is that of a label, a parameter, a global or a routine. }
  Quad = record
    code: Opcode;
    op: Operation;
    target, number: integer;
    a, b: Operand
  end;

  Registers = set of 0..lastRegister;
  Block = record
    first, last: integer;
    successors: array[1..2] of integer;
    reached: boolean;
    used, defined, liveIn, liveOut: Registers
  end;

  Frame = array[0..maxLocals - 1] of integer;

const
  spelling: array[Token] of Identifier = (
    'else', 'for', 'function', 'if', 'memory', 'not', 'print', 'return', 'to', 'var', 'while',
    '||', '&&', '==', '!=', '<', '<=', '>', '>=',
    '+', '-', '*', '/', '%',
    '=', ',', ';', '(', ')', '[', ']', '{', '}',
    'a name', 'a number', 'the end');
  precedence: array[Operation] of integer = (1, 2, 3, 3, 3, 3, 3, 3, 4, 4, 5, 5, 5);
  mnemonic: array[Opcode] of Identifier = (
    'nop', 'label', 'op', 'move', 'param', 'get', 'load', 'call',
    'set', 'store', 'arg', 'print', 'jump', 'jumpz', 'return');
  nouns: array[0..7] of Identifier = (
    'count', 'total', 'width', 'item', 'rate', 'limit', 'x', 'offset');

  letters = ['a'..'z', 'A'..'Z', '_'];
  digits = ['0'..'9'];
  commutative = [tEqual, tUnequal, tPlus, tTimes];

  withTarget = [qBinary..qCall];
  withoutEffect = [qBinary..qLoad];
  withA = [qBinary, qMove, qLoad, qSetGlobal..qPrint, qJumpIfZero, qReturn];
  withB = [qBinary, qStore];
  withNumber = [qParameter, qGetGlobal, qCall, qSetGlobal, qJump, qJumpIfZero];
  jumps = [qJump, qJumpIfZero];

var
  seed: int64;
  routines: array[1..maxRoutines] of Routine;
  routineCount: integer;
  statistics: record
    characters, tokens, folded, quads, reused, removed, slots, words, digest, printed: int64
  end;

procedure stop(const message: string);
begin
  writeln('error: ', message);
  halt(1)
end;

function nextRandom(bound: integer): integer;
begin
  seed := seed * 16807 mod 2147483647;
  nextRandom := seed mod bound
end;

function apply(op: Operation; a, b: integer): integer;
begin
  case op of
    tOr: Result := ord((a <> 0) or (b <> 0));
    tAnd: Result := ord((a <> 0) and (b <> 0));
    tEqual: Result := ord(a = b);
    tUnequal: Result := ord(a <> b);
    tLess: Result := ord(a < b);
    tAtMost: Result := ord(a <= b);
    tGreater: Result := ord(a > b);
    tAtLeast: Result := ord(a >= b);
    tPlus: Result := (a + b) mod modulus;
    tMinus: Result := (a - b + modulus) mod modulus;
    tTimes: Result := a * b mod modulus;
    tOver:
      if b = 0 then
        Result := 0
      else
        Result := a div b;
    tModulo:
      if b = 0 then
        Result := a
      else
        Result := a mod b
  end
end;

procedure digestLine(const line: string);
begin
  with statistics do
    digest := (digest * 31 + length(line) + ord(line[length(line) div 2 + 1])) mod 1000000007
end;

{ ---------- Inventing a source text ---------- }

var
  source: string;

procedure inventSource;
var
  visible: array[1..maxLocals] of record
    name: Identifier;
    fixed: boolean
  end;
  arities: array[1..maxRoutines] of integer;
  visibleCount, serial, current, callsLeft, loops: integer;

  procedure put(const s: string);
  begin
    source := source + s
  end;

  function freshName: Identifier;
  begin
    inc(serial);
    freshName := nouns[nextRandom(8)] + inttostr(serial)
  end;

  procedure reveal(const name: Identifier; fixed: boolean);
  begin
    inc(visibleCount);
    visible[visibleCount].name := name;
    visible[visibleCount].fixed := fixed
  end;

  procedure formula(depth: integer); forward;

  procedure call(callee, depth: integer);
  var
    i: integer;
  begin
    put('step' + inttostr(callee) + '(');
    for i := 1 to arities[callee] do
    begin
      if i > 1 then
        put(', ');
      formula(depth)
    end;
    put(')')
  end;

  procedure formula(depth: integer);
  var
    choice: integer;
  begin
    if depth = 0 then
      choice := nextRandom(4)
    else
      choice := nextRandom(14);
    case choice of
      0: put(inttostr(nextRandom(12)));
      1..3: put(visible[visibleCount - nextRandom(visibleCount)].name);
      4:
        begin
          put('memory[');
          formula(depth - 1);
          put(']')
        end;
      5:
        if (current > 1) and (callsLeft > 0) and (loops = 0) then
        begin
          dec(callsLeft);
          call(1 + nextRandom(current - 1), depth - 1)
        end
        else
        begin
          put('-');
          formula(0)
        end;
      6, 7:
        begin
          put('(');
          formula(depth - 1);
          put(' + ');
          formula(depth - 1);
          put(')')
        end
    else
      formula(depth - 1);
      put(' ' + spelling[Token(ord(tPlus) + nextRandom(5))] + ' ');
      formula(depth - 1)
    end
  end;

  procedure comparison;
  begin
    formula(1);
    put(' ' + spelling[Token(ord(tEqual) + nextRandom(6))] + ' ');
    formula(1)
  end;

  procedure condition;
  begin
    case nextRandom(5) of
      0, 1:
        begin
          comparison;
          put(' ' + spelling[Token(ord(tOr) + nextRandom(2))] + ' ');
          comparison
        end;
      2:
        begin
          put('not (');
          comparison;
          put(')')
        end
    else
      comparison
    end
  end;

  procedure sentence(depth: integer); forward;

  procedure sentences(count, depth: integer);
  var
    i, mark: integer;
  begin
    mark := visibleCount;
    for i := 1 to count do
      sentence(depth);
    visibleCount := mark
  end;

  procedure loop(depth: integer);
  var
    counter: Identifier;
    counted: boolean;
  begin
    counter := freshName;
    counted := nextRandom(3) > 0;
    if counted then
      put('for ' + counter + ' = 1 to ' + inttostr(2 + nextRandom(4)) + ' {'#10)
    else
    begin
      put('var ' + counter + ' = ');
      formula(2);
      put(';'#10'while ' + counter + ' > 2 {'#10)
    end;
    reveal(counter, true);
    inc(loops);
    sentences(1 + nextRandom(2), depth - 1);
    dec(loops);
    dec(visibleCount);
    if not counted then
      put(counter + ' = ' + counter + ' / 4;'#10);
    put('}'#10)
  end;

  procedure sentence(depth: integer);
  var
    choice, chosen: integer;
    name: Identifier;
  begin
    if depth = 0 then
      choice := nextRandom(7)
    else
      choice := nextRandom(11);
    chosen := visibleCount - nextRandom(visibleCount);
    if (choice in [2..4]) and visible[chosen].fixed then
      choice := 6;
    case choice of
      0, 1:
        begin
          name := freshName;
          put('var ' + name + ' = ');
          formula(3);
          put(';  # holds the ' + nouns[nextRandom(8)] + #10);
          reveal(name, false)
        end;
      2..4:
        begin
          put(visible[chosen].name + ' = ');
          formula(3);
          put(';'#10)
        end;
      5:
        begin
          put('memory[');
          formula(1);
          put('] = ');
          formula(2);
          put(';'#10)
        end;
      6:
        begin
          put('print ');
          formula(2);
          put(';'#10)
        end;
      7, 8:
        begin
          put('if ');
          condition;
          put(' {'#10);
          sentences(1 + nextRandom(2), depth - 1);
          if choice = 8 then
          begin
            put('} else {'#10);
            sentences(1, depth - 1)
          end;
          put('}'#10)
        end
    else
      loop(depth)
    end
  end;

  procedure definition;
  var
    i: integer;
  begin
    visibleCount := globalCount;
    callsLeft := 2;
    put('function step' + inttostr(current) + '(');
    for i := 1 to arities[current] do
    begin
      reveal(freshName, false);
      if i > 1 then
        put(', ');
      put(visible[visibleCount].name)
    end;
    put(') {'#10);
    for i := 1 to 5 do
      sentence(2);
    put('return ');
    if current > 1 then
      call(current - 1, 1)
    else
      formula(2);
    put(';'#10'}'#10)
  end;

var
  i: integer;
begin
  source := '';
  serial := 0;
  loops := 0;
  visibleCount := 0;
  for i := 1 to globalCount do
  begin
    reveal(freshName, false);
    put('var ' + visible[i].name + ';'#10)
  end;
  for i := 1 to 6 do
  begin
    current := i;
    arities[i] := 1 + nextRandom(maxArguments);
    definition
  end;
  inc(statistics.characters, length(source))
end;

{ ---------- The scanner ---------- }

var
  position, lineNumber, tokenValue: integer;
  ch: char;
  ahead: Token;
  tokenName: Identifier;

procedure syntaxError(const message: string);
begin
  stop('line ' + inttostr(lineNumber) + ': ' + message)
end;

procedure nextCharacter;
begin
  if ch = #10 then
    inc(lineNumber);
  inc(position);
  if position <= length(source) then
    ch := source[position]
  else
    ch := #0
end;

function keywordOrName(const name: Identifier): Token;
var
  low, high, middle: integer;
begin
  low := ord(tElse);
  high := ord(tWhile);
  while low <= high do
  begin
    middle := (low + high) div 2;
    if spelling[Token(middle)] = name then
      exit(Token(middle));
    if spelling[Token(middle)] < name then
      low := middle + 1
    else
      high := middle - 1
  end;
  keywordOrName := tName
end;

procedure scanSign;

  procedure either(second: char; long, short: Token);
  begin
    if ch = second then
    begin
      ahead := long;
      nextCharacter
    end
    else
      ahead := short
  end;

var
  first: char;
begin
  first := ch;
  nextCharacter;
  case first of
    '+': ahead := tPlus;
    '-': ahead := tMinus;
    '*': ahead := tTimes;
    '/': ahead := tOver;
    '%': ahead := tModulo;
    ',': ahead := tComma;
    ';': ahead := tSemicolon;
    '(': ahead := tOpen;
    ')': ahead := tClose;
    '[': ahead := tOpenIndex;
    ']': ahead := tCloseIndex;
    '{': ahead := tBegin;
    '}': ahead := tEnd;
    '=': either('=', tEqual, tAssign);
    '<': either('=', tAtMost, tLess);
    '>': either('=', tAtLeast, tGreater);
    '!': either('=', tUnequal, tNot);
    '&': either('&', tAnd, tAnd);
    '|': either('|', tOr, tOr)
  else
    syntaxError('stray character ' + first)
  end
end;

procedure nextToken;
begin
  while ch in [' ', #9, #10, '#'] do
    if ch = '#' then
      repeat
        nextCharacter
      until ch in [#0, #10]
    else
      nextCharacter;
  inc(statistics.tokens);
  if ch in letters then
  begin
    tokenName := '';
    while ch in letters + digits do
    begin
      tokenName := tokenName + ch;
      nextCharacter
    end;
    ahead := keywordOrName(tokenName)
  end
  else if ch in digits then
  begin
    tokenValue := 0;
    while ch in digits do
    begin
      tokenValue := (10 * tokenValue + ord(ch) - ord('0')) mod modulus;
      nextCharacter
    end;
    ahead := tNumber
  end
  else if ch = #0 then
    ahead := tFinish
  else
    scanSign
end;

function accept(t: Token): boolean;
begin
  Result := ahead = t;
  if Result then
    nextToken
end;

procedure expect(t: Token);
begin
  if not accept(t) then
    syntaxError('expected ' + spelling[t] + ', but found ' + spelling[ahead])
end;

{ ---------- The symbol table ---------- }

var
  buckets: array[0..bucketCount - 1] of Symbol;
  newest: Symbol;
  retired: array of Symbol;
  scopeLevel: integer;

function bucketOf(const name: Identifier): integer;
var
  i: integer;
begin
  Result := 0;
  for i := 1 to length(name) do
    Result := (Result * 7 + ord(name[i])) mod bucketCount
end;

function lookUp(const name: Identifier): Symbol;
begin
  Result := buckets[bucketOf(name)];
  while (Result <> nil) and (Result^.name <> name) do
    Result := Result^.nextInBucket
end;

function declare(const name: Identifier; kind: SymbolKind; index: integer): Symbol;
var
  bucket: integer;
begin
  Result := lookUp(name);
  if (Result <> nil) and (Result^.level = scopeLevel) then
    syntaxError(name + ' is declared twice');
  bucket := bucketOf(name);
  new(Result);
  Result^.name := name;
  Result^.kind := kind;
  Result^.index := index;
  Result^.level := scopeLevel;
  Result^.nextInBucket := buckets[bucket];
  Result^.older := newest;
  buckets[bucket] := Result;
  newest := Result
end;

function declareLocal(const variable: Identifier): Symbol;
begin
  with routines[routineCount] do
  begin
    if locals = maxLocals then
      syntaxError('too many variables');
    declareLocal := declare(variable, sLocal, locals);
    inc(locals)
  end
end;

{ The tree still points to the symbols of a closed scope, so they are only put aside. }
procedure closeScope;
begin
  while (newest <> nil) and (newest^.level = scopeLevel) do
  begin
    buckets[bucketOf(newest^.name)] := newest^.nextInBucket;
    setlength(retired, length(retired) + 1);
    retired[high(retired)] := newest;
    newest := newest^.older
  end;
  dec(scopeLevel)
end;

{ ---------- The parser ---------- }

function newExpression(kind: ExpressionKind): Expression;
begin
  new(Result);
  Result^.kind := kind
end;

function newNumber(value: integer): Expression;
begin
  Result := newExpression(eNumber);
  Result^.value := value
end;

function newBinary(op: Operation; left, right: Expression): Expression;
begin
  Result := newExpression(eBinary);
  Result^.op := op;
  Result^.left := left;
  Result^.right := right
end;

function parseName: Identifier;
begin
  parseName := tokenName;
  expect(tName)
end;

function parseKnownName: Symbol;
begin
  Result := lookUp(tokenName);
  if Result = nil then
    syntaxError(tokenName + ' is not declared');
  expect(tName)
end;

function parseExpression(weakest: integer): Expression; forward;

function parseIndex: Expression;
begin
  expect(tOpenIndex);
  parseIndex := parseExpression(1);
  expect(tCloseIndex)
end;

function parseCall(callee: Symbol): Expression;
var
  i: integer;
begin
  Result := newExpression(eCall);
  Result^.callee := callee;
  Result^.count := routines[callee^.index].arity;
  expect(tOpen);
  for i := 1 to Result^.count do
  begin
    if i > 1 then
      expect(tComma);
    Result^.arguments[i] := parseExpression(1)
  end;
  expect(tClose)
end;

function parseFactor: Expression;
var
  s: Symbol;
begin
  if ahead = tNumber then
  begin
    Result := newNumber(tokenValue);
    nextToken
  end
  else if accept(tMinus) then
    Result := newBinary(tMinus, newNumber(0), parseFactor())
  else if accept(tNot) then
    Result := newBinary(tEqual, parseFactor(), newNumber(0))
  else if accept(tOpen) then
  begin
    Result := parseExpression(1);
    expect(tClose)
  end
  else if accept(tMemory) then
  begin
    Result := newExpression(eElement);
    Result^.index := parseIndex
  end
  else
  begin
    s := parseKnownName;
    if s^.kind = sRoutine then
      exit(parseCall(s));
    Result := newExpression(eVariable);
    Result^.variable := s
  end
end;

function parseExpression(weakest: integer): Expression;
var
  op: Operation;
begin
  Result := parseFactor;
  while (ahead in [tOr..tModulo]) and (precedence[ahead] >= weakest) do
  begin
    op := ahead;
    nextToken;
    Result := newBinary(op, Result, parseExpression(precedence[op] + 1))
  end
end;

function parseBlock: Statement; forward;

function parseStatement: Statement;
var
  name: Identifier;
begin
  new(Result);
  with Result^ do
  begin
    target := nil;
    second := nil;
    body := nil;
    alternative := nil;
    next := nil;
    if accept(tIf) then
    begin
      kind := sIf;
      first := parseExpression(1);
      body := parseBlock;
      if accept(tElse) then
        alternative := parseBlock
    end
    else if accept(tWhile) then
    begin
      kind := sWhile;
      first := parseExpression(1);
      body := parseBlock
    end
    else if accept(tFor) then
    begin
      kind := sFor;
      name := parseName;
      expect(tAssign);
      first := parseExpression(1);
      expect(tTo);
      second := parseExpression(1);
      inc(scopeLevel);
      target := declareLocal(name);
      body := parseBlock;
      closeScope
    end
    else
    begin
      if accept(tVar) then
      begin
        kind := sDeclare;
        name := parseName;
        expect(tAssign)
      end
      else if accept(tPrint) then
        kind := sPrint
      else if accept(tReturn) then
        kind := sReturn
      else if accept(tMemory) then
      begin
        kind := sStore;
        second := parseIndex;
        expect(tAssign)
      end
      else
      begin
        kind := sAssign;
        target := parseKnownName;
        expect(tAssign)
      end;
      first := parseExpression(1);
      if kind = sDeclare then
        target := declareLocal(name);
      expect(tSemicolon)
    end
  end
end;

function parseBlock: Statement;
var
  last, s: Statement;
begin
  Result := nil;
  last := nil;
  expect(tBegin);
  inc(scopeLevel);
  while not accept(tEnd) do
  begin
    s := parseStatement;
    if last = nil then
      Result := s
    else
      last^.next := s;
    last := s
  end;
  closeScope
end;

procedure parseRoutine;
begin
  inc(routineCount);
  with routines[routineCount] do
  begin
    name := parseName;
    declare(name, sRoutine, routineCount);
    arity := 0;
    locals := 0;
    inc(scopeLevel);
    expect(tOpen);
    repeat
      inc(arity);
      parameters[arity] := declareLocal(parseName)
    until not accept(tComma);
    expect(tClose);
    body := parseBlock;
    closeScope
  end
end;

procedure parseProgram;
var
  globals: integer;
begin
  position := 0;
  lineNumber := 1;
  ch := ' ';
  scopeLevel := 0;
  routineCount := 0;
  globals := 0;
  nextToken;
  while accept(tVar) do
  begin
    declare(parseName, sGlobal, globals);
    inc(globals);
    expect(tSemicolon)
  end;
  while accept(tFunction) do
    parseRoutine;
  expect(tFinish);
  closeScope
end;

procedure releaseExpression(e: Expression);
var
  i: integer;
begin
  if e = nil then
    exit;
  case e^.kind of
    eElement: releaseExpression(e^.index);
    eBinary:
      begin
        releaseExpression(e^.left);
        releaseExpression(e^.right)
      end;
    eCall:
      for i := 1 to e^.count do
        releaseExpression(e^.arguments[i])
  end;
  dispose(e)
end;

procedure releaseStatements(s: Statement);
var
  next: Statement;
begin
  while s <> nil do
  begin
    next := s^.next;
    releaseExpression(s^.first);
    releaseExpression(s^.second);
    releaseStatements(s^.body);
    releaseStatements(s^.alternative);
    dispose(s);
    s := next
  end
end;

procedure releaseProgram;
var
  i: integer;
begin
  for i := 1 to routineCount do
    releaseStatements(routines[i].body);
  for i := 0 to high(retired) do
    dispose(retired[i]);
  retired := nil
end;

{ ---------- The formatter ---------- }

function formatted(e: Expression; weakest: integer): string;
var
  i: integer;
begin
  with e^ do
    case kind of
      eNumber: Result := inttostr(value);
      eVariable: Result := variable^.name;
      eElement: Result := 'memory[' + formatted(index, 1) + ']';
      eBinary:
        begin
          Result := formatted(left, precedence[op]) + ' ' + spelling[op] + ' ' +
            formatted(right, precedence[op] + 1);
          if precedence[op] < weakest then
            Result := '(' + Result + ')'
        end;
      eCall:
        begin
          Result := callee^.name + '(' + formatted(arguments[1], 1);
          for i := 2 to count do
            Result := Result + ', ' + formatted(arguments[i], 1);
          Result := Result + ')'
        end
    end
end;

procedure formatStatements(s: Statement; indent: integer);
var
  margin, main: string;
begin
  margin := stringofchar(' ', indent);
  while s <> nil do
  begin
    main := formatted(s^.first, 1);
    case s^.kind of
      sDeclare: digestLine(margin + 'var ' + s^.target^.name + ' = ' + main + ';');
      sAssign: digestLine(margin + s^.target^.name + ' = ' + main + ';');
      sStore: digestLine(margin + 'memory[' + formatted(s^.second, 1) + '] = ' + main + ';');
      sPrint: digestLine(margin + 'print ' + main + ';');
      sReturn: digestLine(margin + 'return ' + main + ';');
      sIf: digestLine(margin + 'if ' + main + ' {');
      sWhile: digestLine(margin + 'while ' + main + ' {');
      sFor:
        digestLine(margin + 'for ' + s^.target^.name + ' = ' + main + ' to ' +
          formatted(s^.second, 1) + ' {')
    end;
    if s^.kind in [sIf, sWhile, sFor] then
    begin
      formatStatements(s^.body, indent + 2);
      if s^.alternative <> nil then
      begin
        digestLine(margin + '} else {');
        formatStatements(s^.alternative, indent + 2)
      end;
      digestLine(margin + '}')
    end;
    s := s^.next
  end
end;

procedure formatRoutine(const r: Routine);
var
  heading: string;
  i: integer;
begin
  heading := 'function ' + r.name + '(' + r.parameters[1]^.name;
  for i := 2 to r.arity do
    heading := heading + ', ' + r.parameters[i]^.name;
  digestLine(heading + ') {');
  formatStatements(r.body, 2);
  digestLine('}')
end;

{ ---------- The interpreter ---------- }

var
  globalValues: array[0..globalCount - 1] of integer;
  memory: array[0..memorySize - 1] of integer;
  transcript: int64;

procedure resetWorld;
var
  i: integer;
begin
  for i := 0 to globalCount - 1 do
    globalValues[i] := 10 + i;
  for i := 0 to memorySize - 1 do
    memory[i] := i * i mod modulus;
  transcript := 0
end;

procedure print(value: integer);
begin
  transcript := (transcript * 131 + value) mod 1000000007
end;

function execute(s: Statement; var locals: Frame; var answer: integer): boolean; forward;

function evaluate(e: Expression; var locals: Frame): integer;
var
  inner: Frame;
  i, a: integer;
begin
  case e^.kind of
    eNumber: Result := e^.value;
    eVariable:
      if e^.variable^.kind = sGlobal then
        Result := globalValues[e^.variable^.index]
      else
        Result := locals[e^.variable^.index];
    eElement: Result := memory[evaluate(e^.index, locals) mod memorySize];
    eBinary:
      begin
        a := evaluate(e^.left, locals);
        if (e^.op = tAnd) and (a = 0) then
          Result := 0
        else if (e^.op = tOr) and (a <> 0) then
          Result := 1
        else
          Result := apply(e^.op, a, evaluate(e^.right, locals))
      end;
    eCall:
      begin
        for i := 1 to e^.count do
          inner[i - 1] := evaluate(e^.arguments[i], locals);
        a := 0;
        execute(routines[e^.callee^.index].body, inner, a);
        Result := a
      end
  end
end;

{ Tells whether the statements ended with a return. }
function execute(s: Statement; var locals: Frame; var answer: integer): boolean;
var
  value, place: integer;
begin
  Result := false;
  while (s <> nil) and not Result do
    with s^ do
    begin
      if kind = sStore then
        place := evaluate(second, locals) mod memorySize;
      value := evaluate(first, locals);
      case kind of
        sDeclare, sAssign:
          if target^.kind = sGlobal then
            globalValues[target^.index] := value
          else
            locals[target^.index] := value;
        sStore: memory[place] := value;
        sPrint: print(value);
        sReturn:
          begin
            answer := value;
            Result := true
          end;
        sIf:
          if value <> 0 then
            Result := execute(body, locals, answer)
          else
            Result := execute(alternative, locals, answer);
        sWhile:
          while value <> 0 do
          begin
            if execute(body, locals, answer) then
              exit(true);
            value := evaluate(first, locals)
          end;
        sFor:
          begin
            locals[target^.index] := value;
            while locals[target^.index] <= evaluate(second, locals) do
            begin
              if execute(body, locals, answer) then
                exit(true);
              locals[target^.index] := apply(tPlus, locals[target^.index], 1)
            end
          end
      end;
      s := next
    end
end;

{ Calls the last function with the arguments 1, 2 and so on, and digests what it prints. }
function interpret: int64;
var
  locals: Frame;
  i, answer: integer;
begin
  resetWorld;
  for i := 1 to routines[routineCount].arity do
    locals[i - 1] := i;
  answer := 0;
  execute(routines[routineCount].body, locals, answer);
  print(answer);
  interpret := transcript
end;

{ ---------- Folding constants ---------- }

function isNumber(e: Expression; value: integer): boolean;
begin
  isNumber := (e^.kind = eNumber) and (e^.value = value)
end;

procedure fold(var e: Expression);

  procedure keep(kept, dropped: Expression);
  begin
    dispose(dropped);
    dispose(e);
    e := kept;
    inc(statistics.folded)
  end;

var
  i: integer;
begin
  if e = nil then
    exit;
  case e^.kind of
    eElement: fold(e^.index);
    eCall:
      for i := 1 to e^.count do
        fold(e^.arguments[i]);
    eBinary:
      with e^ do
      begin
        fold(left);
        fold(right);
        if (left^.kind = eNumber) and (right^.kind = eNumber) then
        begin
          left^.value := apply(op, left^.value, right^.value);
          keep(left, right)
        end
        else if (op in [tPlus, tMinus]) and isNumber(right, 0) then
          keep(left, right)
        else if (op in [tTimes, tOver]) and isNumber(right, 1) then
          keep(left, right)
        else if ((op = tPlus) and isNumber(left, 0)) or ((op = tTimes) and isNumber(left, 1)) then
          keep(right, left)
      end
  end
end;

procedure foldStatements(s: Statement);
begin
  while s <> nil do
  begin
    fold(s^.first);
    fold(s^.second);
    foldStatements(s^.body);
    foldStatements(s^.alternative);
    s := s^.next
  end
end;

{ ---------- Translating to quadruples ---------- }

var
  quads: array[1..maxQuads] of Quad;
  quadCount, labelCount, firstTemporary, nextTemporary, registerCount: integer;

function operandOf(kind: OperandKind; value: integer): Operand;
begin
  Result.kind := kind;
  Result.value := value
end;

function none: Operand;
begin
  none := operandOf(absent, 0)
end;

function same(a, b: Operand): boolean;
begin
  same := (a.kind = b.kind) and (a.value = b.value)
end;

procedure emit(code: Opcode; target, number: integer; a, b: Operand);
begin
  if quadCount = maxQuads then
    stop('a function is too long');
  inc(quadCount);
  quads[quadCount].code := code;
  quads[quadCount].op := tPlus;
  quads[quadCount].target := target;
  quads[quadCount].number := number;
  quads[quadCount].a := a;
  quads[quadCount].b := b
end;

procedure emitBinary(op: Operation; target: integer; a, b: Operand);
begin
  emit(qBinary, target, 0, a, b);
  quads[quadCount].op := op
end;

procedure emitControl(code: Opcode; number: integer);
begin
  emit(code, 0, number, none, none)
end;

function newLabel: integer;
begin
  inc(labelCount);
  newLabel := labelCount
end;

function newTemporary: integer;
begin
  Result := nextTemporary;
  inc(nextTemporary);
  if nextTemporary > registerCount then
    registerCount := nextTemporary
end;

function translate(e: Expression): Operand;
var
  a, b: Operand;
  i, target, done, other: integer;
begin
  if e^.kind = eNumber then
    exit(operandOf(constant, e^.value));
  if (e^.kind = eVariable) and (e^.variable^.kind = sLocal) then
    exit(operandOf(register, e^.variable^.index));
  target := newTemporary;
  case e^.kind of
    eVariable: emit(qGetGlobal, target, e^.variable^.index, none, none);
    eElement: emit(qLoad, target, 0, translate(e^.index), none);
    eCall:
      begin
        for i := 1 to e^.count do
          emit(qArgument, 0, 0, translate(e^.arguments[i]), none);
        emit(qCall, target, e^.callee^.index, none, none)
      end;
    eBinary:
      begin
        a := translate(e^.left);
        if e^.op in [tOr, tAnd] then
        begin
          done := newLabel;
          emit(qMove, target, 0, operandOf(constant, ord(e^.op = tOr)), none);
          if e^.op = tOr then
          begin
            other := newLabel;
            emit(qJumpIfZero, 0, other, a, none);
            emitControl(qJump, done);
            emitControl(qLabel, other)
          end
          else
            emit(qJumpIfZero, 0, done, a, none);
          b := translate(e^.right);
          emitBinary(tUnequal, target, b, operandOf(constant, 0));
          emitControl(qLabel, done)
        end
        else
        begin
          b := translate(e^.right);
          emitBinary(e^.op, target, a, b)
        end
      end
  end;
  translate := operandOf(register, target)
end;

procedure translateStatements(s: Statement); forward;

procedure translateLoop(s: Statement);
var
  again, done, test: integer;
  counter, limit: Operand;
begin
  again := newLabel;
  done := newLabel;
  if s^.kind = sFor then
  begin
    counter := operandOf(register, s^.target^.index);
    emit(qMove, counter.value, 0, translate(s^.first), none);
    emitControl(qLabel, again);
    limit := translate(s^.second);
    test := newTemporary;
    emitBinary(tAtMost, test, counter, limit);
    emit(qJumpIfZero, 0, done, operandOf(register, test), none);
    translateStatements(s^.body);
    emitBinary(tPlus, counter.value, counter, operandOf(constant, 1))
  end
  else
  begin
    emitControl(qLabel, again);
    emit(qJumpIfZero, 0, done, translate(s^.first), none);
    translateStatements(s^.body)
  end;
  emitControl(qJump, again);
  emitControl(qLabel, done)
end;

procedure translateStatements(s: Statement);
var
  place: Operand;
  skip, done: integer;
begin
  while s <> nil do
  begin
    { No temporary lives from one statement to the next, so they can be used again. }
    if nextTemporary > lastRegister - 64 then
      nextTemporary := firstTemporary;
    case s^.kind of
      sDeclare, sAssign:
        if s^.target^.kind = sGlobal then
          emit(qSetGlobal, 0, s^.target^.index, translate(s^.first), none)
        else
          emit(qMove, s^.target^.index, 0, translate(s^.first), none);
      sStore:
        begin
          place := translate(s^.second);
          emit(qStore, 0, 0, place, translate(s^.first))
        end;
      sPrint: emit(qPrint, 0, 0, translate(s^.first), none);
      sReturn: emit(qReturn, 0, 0, translate(s^.first), none);
      sIf:
        begin
          skip := newLabel;
          done := newLabel;
          emit(qJumpIfZero, 0, skip, translate(s^.first), none);
          translateStatements(s^.body);
          emitControl(qJump, done);
          emitControl(qLabel, skip);
          translateStatements(s^.alternative);
          emitControl(qLabel, done)
        end;
      sWhile, sFor: translateLoop(s)
    end;
    s := s^.next
  end
end;

procedure translateRoutine(const r: Routine);
var
  i: integer;
begin
  quadCount := 0;
  labelCount := 0;
  firstTemporary := r.locals;
  nextTemporary := r.locals;
  registerCount := r.locals;
  for i := 0 to r.arity - 1 do
    emit(qParameter, i, i, none, none);
  translateStatements(r.body);
  emit(qReturn, 0, 0, operandOf(constant, 0), none);
  inc(statistics.quads, quadCount)
end;

{ ---------- The flow graph ---------- }

var
  blocks: array[1..maxBlocks] of Block;
  blockCount: integer;
  labelPlace: array[1..maxLabels] of integer;

procedure discard(var q: Quad);
begin
  if q.code <> qNothing then
    inc(statistics.removed);
  q.code := qNothing
end;

procedure compact;
var
  i, kept: integer;
begin
  kept := 0;
  for i := 1 to quadCount do
    if quads[i].code <> qNothing then
    begin
      inc(kept);
      quads[kept] := quads[i]
    end;
  quadCount := kept
end;

function pastLabels(i: integer): integer;
begin
  while (i < quadCount) and (quads[i].code in [qNothing, qLabel]) do
    inc(i);
  pastLabels := i
end;

{ Shortens jumps to jumps, and drops those to the next quadruple and labels without a use. }
procedure tidyJumps;
var
  wanted: array[1..maxLabels] of boolean;
  i, landing: integer;
begin
  for i := 1 to labelCount do
    wanted[i] := false;
  for i := 1 to quadCount do
    if quads[i].code = qLabel then
      labelPlace[quads[i].number] := i;
  for i := 1 to quadCount do
    with quads[i] do
      if code in jumps then
      begin
        landing := pastLabels(labelPlace[number]);
        if landing = pastLabels(i + 1) then
          discard(quads[i])
        else
        begin
          if quads[landing].code = qJump then
            number := quads[landing].number;
          wanted[number] := true
        end
      end;
  for i := 1 to quadCount do
    if (quads[i].code = qLabel) and not wanted[quads[i].number] then
      discard(quads[i]);
  compact
end;

procedure reach(b: integer);
begin
  if (b <> 0) and not blocks[b].reached then
  begin
    blocks[b].reached := true;
    reach(blocks[b].successors[1]);
    reach(blocks[b].successors[2])
  end
end;

procedure findBlocks;
var
  i, n: integer;
begin
  blockCount := 0;
  for i := 1 to quadCount do
  begin
    if (i = 1) or (quads[i].code = qLabel) or (quads[i - 1].code in jumps + [qReturn]) then
    begin
      inc(blockCount);
      blocks[blockCount].first := i
    end;
    blocks[blockCount].last := i;
    if quads[i].code = qLabel then
      labelPlace[quads[i].number] := blockCount
  end;
  for n := 1 to blockCount do
    with blocks[n], quads[last] do
    begin
      reached := false;
      successors[1] := 0;
      successors[2] := 0;
      if not (code in [qJump, qReturn]) and (n < blockCount) then
        successors[1] := n + 1;
      if code in jumps then
        successors[2] := labelPlace[number]
    end;
  reach(1);
  for n := 1 to blockCount do
    if not blocks[n].reached then
      for i := blocks[n].first to blocks[n].last do
        discard(quads[i])
end;

{ ---------- Optimising within a block ---------- }

procedure optimiseBlock(first, last: integer);
const
  window = 12;
var
  { Quadruples whose target still holds what they computed. }
  available: array[1..window] of integer;
  count: integer;

  procedure propagate(var x: Operand);
  var
    k: integer;
  begin
    if x.kind = register then
      for k := 1 to count do
        with quads[available[k]] do
          if (code = qMove) and (target = x.value) then
          begin
            x := a;
            exit
          end
  end;

  procedure becomeMove(var q: Quad; x: Operand);
  begin
    q.code := qMove;
    q.a := x;
    q.b := none;
    inc(statistics.reused)
  end;

  function computesSame(const p, q: Quad): boolean;
  begin
    computesSame := (p.code = q.code) and (p.op = q.op) and (p.number = q.number) and
      ((same(p.a, q.a) and same(p.b, q.b)) or
      ((p.op in commutative) and same(p.a, q.b) and same(p.b, q.a)))
  end;

  function mentions(const p: Quad; r: integer): boolean;
  begin
    mentions := (p.target = r) or same(p.a, operandOf(register, r)) or
      same(p.b, operandOf(register, r))
  end;

  function spoils(const q, p: Quad): boolean;
  begin
    spoils := ((q.code in withTarget) and mentions(p, q.target)) or
      ((p.code = qLoad) and (q.code in [qStore, qCall])) or
      ((p.code = qGetGlobal) and (q.code in [qSetGlobal, qCall]))
  end;

  procedure improve(var q: Quad);
  var
    k: integer;
  begin
    propagate(q.a);
    propagate(q.b);
    if (q.code = qBinary) and (q.a.kind = constant) and (q.b.kind = constant) then
      becomeMove(q, operandOf(constant, apply(q.op, q.a.value, q.b.value)))
    else if (q.code = qJumpIfZero) and (q.a.kind = constant) then
    begin
      if q.a.value = 0 then
        q.code := qJump
      else
        discard(q);
      q.a := none
    end
    else if q.code in [qBinary, qGetGlobal, qLoad] then
      for k := 1 to count do
        if computesSame(quads[available[k]], q) then
        begin
          becomeMove(q, operandOf(register, quads[available[k]].target));
          break
        end
  end;

var
  i, k, kept: integer;
  own: Operand;
begin
  count := 0;
  for i := first to last do
  begin
    improve(quads[i]);
    kept := 0;
    for k := 1 + ord(count = window) to count do
      if not spoils(quads[i], quads[available[k]]) then
      begin
        inc(kept);
        available[kept] := available[k]
      end;
    count := kept;
    own := operandOf(register, quads[i].target);
    with quads[i] do
      if (code in withoutEffect) and not same(a, own) and not same(b, own) then
      begin
        inc(count);
        available[count] := i
      end
  end
end;

{ ---------- Liveness, dead code and registers ---------- }

procedure noteUses(const q: Quad; var live: Registers);
begin
  if q.a.kind = register then
    include(live, q.a.value);
  if q.b.kind = register then
    include(live, q.b.value)
end;

procedure findLiveness;
var
  b, i: integer;
  changed: boolean;
  entering: Registers;
begin
  for b := 1 to blockCount do
    with blocks[b] do
    begin
      used := [];
      defined := [];
      for i := last downto first do
        if quads[i].code <> qNothing then
        begin
          if quads[i].code in withTarget then
          begin
            include(defined, quads[i].target);
            exclude(used, quads[i].target)
          end;
          noteUses(quads[i], used)
        end;
      liveIn := used;
      liveOut := []
    end;
  repeat
    changed := false;
    for b := blockCount downto 1 do
      with blocks[b] do
      begin
        for i := 1 to 2 do
          if successors[i] <> 0 then
            liveOut := liveOut + blocks[successors[i]].liveIn;
        entering := used + (liveOut - defined);
        if entering <> liveIn then
        begin
          liveIn := entering;
          changed := true
        end
      end
  until not changed
end;

procedure removeDeadCode;
var
  b, i: integer;
  live: Registers;
begin
  for b := 1 to blockCount do
  begin
    live := blocks[b].liveOut;
    for i := blocks[b].last downto blocks[b].first do
      with quads[i] do
        if (code in withoutEffect) and not (target in live) then
          discard(quads[i])
        else if code <> qNothing then
        begin
          if code in withTarget then
            exclude(live, target);
          noteUses(quads[i], live)
        end
  end;
  compact
end;

{ Linear scan: a register keeps one slot of the frame from where it first lives to where it last does. }
procedure allocateSlots(var r: Routine);
var
  start, finish, slot: array[0..lastRegister] of integer;
  order: array[0..lastRegister] of integer;
  busyUntil: array[0..lastRegister] of integer;
  count: integer;

  procedure touch(reg, place: integer);
  begin
    if start[reg] = 0 then
    begin
      start[reg] := place;
      order[count] := reg;
      inc(count)
    end;
    finish[reg] := place
  end;

  procedure rename(var x: Operand);
  begin
    if x.kind = register then
      x.value := slot[x.value]
  end;

var
  n, i, free: integer;
begin
  count := 0;
  for i := 0 to registerCount - 1 do
    start[i] := 0;
  for n := 1 to blockCount do
    with blocks[n] do
    begin
      for i in liveIn do
        touch(i, first);
      for i := first to last do
        with quads[i] do
          if code <> qNothing then
          begin
            if a.kind = register then
              touch(a.value, i);
            if b.kind = register then
              touch(b.value, i);
            if code in withTarget then
              touch(target, i)
          end;
      for i in liveOut do
        touch(i, last)
    end;
  r.frameSize := 0;
  for i := 0 to count - 1 do
  begin
    free := 0;
    while (free < r.frameSize) and (busyUntil[free] >= start[order[i]]) do
      inc(free);
    if free = r.frameSize then
      inc(r.frameSize);
    slot[order[i]] := free;
    busyUntil[free] := finish[order[i]]
  end;
  for i := 1 to quadCount do
    with quads[i] do
      if code <> qNothing then
      begin
        rename(a);
        rename(b);
        if code in withTarget then
          target := slot[target]
      end;
  inc(statistics.slots, r.frameSize)
end;

procedure optimise(var r: Routine);
var
  b: integer;
begin
  tidyJumps;
  findBlocks;
  for b := 1 to blockCount do
    optimiseBlock(blocks[b].first, blocks[b].last);
  findLiveness;
  removeDeadCode;
  tidyJumps;
  findBlocks;
  findLiveness;
  allocateSlots(r);
  compact
end;

{ ---------- The assembler and the listing ---------- }

var
  image: array of integer;
  imageSize: integer;

procedure putWord(w: integer);
begin
  if imageSize = length(image) then
    setlength(image, 2 * imageSize + 64);
  image[imageSize] := w;
  inc(imageSize)
end;

{ An odd word is a constant, and an even one a slot. }
function encoded(x: Operand): integer;
begin
  encoded := 2 * x.value + ord(x.kind = constant)
end;

procedure assemble(var r: Routine);
var
  patches: array of integer;
  i: integer;
begin
  patches := nil;
  r.entry := imageSize;
  for i := 1 to quadCount do
    with quads[i] do
      if code = qLabel then
        labelPlace[number] := imageSize
      else
      begin
        putWord(ord(code) + 16 * ord(op));
        if code in withTarget then
          putWord(target);
        if code in withA then
          putWord(encoded(a));
        if code in withB then
          putWord(encoded(b));
        if code in jumps then
        begin
          setlength(patches, length(patches) + 1);
          patches[high(patches)] := imageSize
        end;
        if code in withNumber then
          putWord(number)
      end;
  for i in patches do
    image[i] := labelPlace[image[i]]
end;

procedure listImage;
var
  at: integer;

  function nextWord: integer;
  begin
    nextWord := image[at];
    inc(at)
  end;

  function nextOperand: Identifier;
  var
    w: integer;
  begin
    w := nextWord;
    if odd(w) then
      nextOperand := ' #' + inttostr(w div 2)
    else
      nextOperand := ' r' + inttostr(w div 2)
  end;

var
  line: string;
  w: integer;
  code: Opcode;
begin
  at := 0;
  while at < imageSize do
  begin
    str(at:5, line);
    w := nextWord;
    code := Opcode(w mod 16);
    line := line + '  ' + mnemonic[code];
    if code in withTarget then
      line := line + ' r' + inttostr(nextWord) + ' <-';
    if code in withA then
      line := line + nextOperand;
    if code = qBinary then
      line := line + ' ' + spelling[Token(w div 16)];
    if code in withB then
      line := line + nextOperand;
    if code in withNumber then
      line := line + ' @' + inttostr(nextWord);
    digestLine(line)
  end;
  inc(statistics.words, imageSize)
end;

{ ---------- The machine ---------- }

var
  stack: array[0..2047] of integer;
  pending: array[0..63] of integer;
  pendingCount: integer;

function run(const r: Routine; base: integer): integer;

  function fetch(at: integer): integer;
  begin
    if odd(image[at]) then
      fetch := image[at] div 2
    else
      fetch := stack[base + image[at] div 2]
  end;

var
  pc: integer;
begin
  dec(pendingCount, r.arity);
  pc := r.entry;
  repeat
    case Opcode(image[pc] mod 16) of
      qBinary:
        begin
          stack[base + image[pc + 1]] := apply(Token(image[pc] div 16), fetch(pc + 2), fetch(pc + 3));
          inc(pc, 4)
        end;
      qMove:
        begin
          stack[base + image[pc + 1]] := fetch(pc + 2);
          inc(pc, 3)
        end;
      qParameter:
        begin
          stack[base + image[pc + 1]] := pending[pendingCount + image[pc + 2]];
          inc(pc, 3)
        end;
      qGetGlobal:
        begin
          stack[base + image[pc + 1]] := globalValues[image[pc + 2]];
          inc(pc, 3)
        end;
      qLoad:
        begin
          stack[base + image[pc + 1]] := memory[fetch(pc + 2) mod memorySize];
          inc(pc, 3)
        end;
      qCall:
        begin
          stack[base + image[pc + 1]] := run(routines[image[pc + 2]], base + r.frameSize);
          inc(pc, 3)
        end;
      qSetGlobal:
        begin
          globalValues[image[pc + 2]] := fetch(pc + 1);
          inc(pc, 3)
        end;
      qStore:
        begin
          memory[fetch(pc + 1) mod memorySize] := fetch(pc + 2);
          inc(pc, 3)
        end;
      qArgument:
        begin
          pending[pendingCount] := fetch(pc + 1);
          inc(pendingCount);
          inc(pc, 2)
        end;
      qPrint:
        begin
          print(fetch(pc + 1));
          inc(pc, 2)
        end;
      qJump: pc := image[pc + 1];
      qJumpIfZero:
        if fetch(pc + 1) = 0 then
          pc := image[pc + 2]
        else
          inc(pc, 3);
      qReturn: exit(fetch(pc + 1))
    else
      stop('bad instruction at ' + inttostr(pc))
    end
  until false
end;

function runImage: int64;
var
  i: integer;
begin
  resetWorld;
  pendingCount := routines[routineCount].arity;
  for i := 1 to pendingCount do
    pending[i - 1] := i;
  print(run(routines[routineCount], 0));
  runImage := transcript
end;

{ ---------- The driver ---------- }

procedure buildAndCheck;
var
  i: integer;
  expected: int64;
begin
  inventSource;
  parseProgram;
  for i := 1 to routineCount do
    formatRoutine(routines[i]);
  expected := interpret;
  imageSize := 0;
  for i := 1 to routineCount do
  begin
    foldStatements(routines[i].body);
    translateRoutine(routines[i]);
    optimise(routines[i]);
    assemble(routines[i])
  end;
  listImage;
  if runImage <> expected then
    stop('the compiled program and the interpreter disagree');
  statistics.printed := (statistics.printed + expected) mod 1000000007;
  releaseProgram
end;

var
  rounds, round, bucket: integer;

begin
  {$ifndef PVM}
  { Free Pascal would otherwise spend much of its time returning memory to the system. }
  MaxKeptOSChunks := 64;
  {$endif}
  read(rounds);
  seed := 1;
  fillchar(statistics, sizeof(statistics), 0);
  for bucket := 0 to bucketCount - 1 do
    buckets[bucket] := nil;
  newest := nil;
  retired := nil;
  image := nil;
  for round := 1 to rounds do
    buildAndCheck;
  with statistics do
  begin
    writeln(characters, ' characters, ', tokens, ' tokens, ', folded, ' folded');
    writeln(quads, ' quadruples, ', reused, ' simplified, ', removed, ' removed');
    writeln(slots, ' slots, ', words, ' words');
    writeln('listings ', digest, ', output ', printed)
  end
end.
