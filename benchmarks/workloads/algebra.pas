{ Pointers to variant records: it differentiates formulas, simplifies them and evaluates them. }
program algebra;

const
  modulus = 10007;

type
  Kinds = (number, variable, sum, product, power);
  Tree = ^Node;
  Node = record
    case kind: Kinds of
      number: (value: integer);
      variable: (name: char);
      sum, product: (left, right: Tree);
      power: (base: Tree; exponent: integer)
  end;

var
  seed, nodes, values: int64;
  rounds, round, order: integer;
  formula, next: Tree;

function nextRandom(bound: integer): integer;
begin
  seed := seed * 16807 mod 2147483647;
  nextRandom := seed mod bound
end;

function newNumber(n: integer): Tree;
begin
  new(Result);
  Result^.kind := number;
  Result^.value := n
end;

function newVariable(c: char): Tree;
begin
  new(Result);
  Result^.kind := variable;
  Result^.name := c
end;

function newPair(k: Kinds; a, b: Tree): Tree;
begin
  new(Result);
  with Result^ do
  begin
    kind := k;
    left := a;
    right := b
  end
end;

function newPower(t: Tree; n: integer): Tree;
begin
  new(Result);
  Result^.kind := power;
  Result^.base := t;
  Result^.exponent := n
end;

procedure release(t: Tree);
begin
  case t^.kind of
    sum, product:
      begin
        release(t^.left);
        release(t^.right)
      end;
    power: release(t^.base)
  end;
  dispose(t)
end;

function clone(t: Tree): Tree;
begin
  with t^ do
    case kind of
      number: clone := newNumber(value);
      variable: clone := newVariable(name);
      sum, product: clone := newPair(kind, clone(left), clone(right));
      power: clone := newPower(clone(base), exponent)
    end
end;

function invent(depth: integer): Tree;
var
  choice: integer;
  first: Tree;
begin
  choice := nextRandom(5);
  if depth = 0 then
    case choice of
      0, 1: exit(newNumber(nextRandom(9)));
      2: exit(newVariable('y'))
    else
      exit(newVariable('x'))
    end;
  first := invent(depth - 1);
  case choice of
    0, 1: invent := newPair(sum, first, invent(depth - 1));
    2, 3: invent := newPair(product, first, invent(depth - 1))
  else
    invent := newPower(first, 2 + nextRandom(3))
  end
end;

function derivative(t: Tree): Tree;
begin
  with t^ do
    case kind of
      number: Result := newNumber(0);
      variable: Result := newNumber(ord(name = 'x'));
      sum: Result := newPair(sum, derivative(left), derivative(right));
      product:
        Result := newPair(sum,
          newPair(product, derivative(left), clone(right)),
          newPair(product, clone(left), derivative(right)));
      power:
        Result := newPair(product,
          newPair(product, newNumber(exponent), newPower(clone(base), exponent - 1)),
          derivative(base))
    end
end;

function isNumber(t: Tree; n: integer): boolean;
begin
  isNumber := (t^.kind = number) and (t^.value = n)
end;

function evaluate(t: Tree; x, y: integer): integer;
var
  i, b: integer;
begin
  case t^.kind of
    number: Result := t^.value;
    variable:
      if t^.name = 'x' then
        Result := x
      else
        Result := y;
    sum: Result := (evaluate(t^.left, x, y) + evaluate(t^.right, x, y)) mod modulus;
    product: Result := evaluate(t^.left, x, y) * evaluate(t^.right, x, y) mod modulus;
    power:
      begin
        b := evaluate(t^.base, x, y);
        Result := 1;
        for i := 1 to t^.exponent do
          Result := Result * b mod modulus
      end
  end
end;

procedure simplify(var t: Tree);

  procedure replaceBy(kept, dropped: Tree);
  begin
    if dropped <> nil then
      release(dropped);
    dispose(t);
    t := kept
  end;

var
  neutral: integer;
begin
  case t^.kind of
    sum, product:
      begin
        simplify(t^.left);
        simplify(t^.right);
        neutral := ord(t^.kind = product);
        if isNumber(t^.left, neutral) or ((t^.kind = product) and isNumber(t^.right, 0)) then
          replaceBy(t^.right, t^.left)
        else if isNumber(t^.right, neutral) or ((t^.kind = product) and isNumber(t^.left, 0)) then
          replaceBy(t^.left, t^.right)
        else if (t^.left^.kind = number) and (t^.right^.kind = number) then
        begin
          t^.left^.value := evaluate(t, 0, 0);
          replaceBy(t^.left, t^.right)
        end
      end;
    power:
      begin
        simplify(t^.base);
        if t^.exponent = 1 then
          replaceBy(t^.base, nil)
      end
  end
end;

function size(t: Tree): integer;
begin
  case t^.kind of
    sum, product: size := 1 + size(t^.left) + size(t^.right);
    power: size := 1 + size(t^.base)
  else
    size := 1
  end
end;

begin
  read(rounds);
  seed := 1;
  nodes := 0;
  values := 0;
  for round := 1 to rounds do
  begin
    formula := invent(5);
    for order := 1 to 3 do
    begin
      next := derivative(formula);
      release(formula);
      formula := next;
      simplify(formula);
      nodes := nodes + size(formula);
      values := values + evaluate(formula, order, round mod 100)
    end;
    release(formula)
  end;
  writeln(nodes, ' nodes, values add up to ', values)
end.
