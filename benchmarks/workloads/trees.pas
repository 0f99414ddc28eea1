{ Structures on the heap: binary search trees that are built, measured and freed. }
program trees;

const
  keys = 5000;

type
  tree = ^node;
  node = record
    key: integer;
    left, right: tree
  end;

var
  root: tree;
  rounds, round, i, seed: integer;
  total: int64;

procedure insert(var t: tree; key: integer);
begin
  if t = nil then
  begin
    new(t);
    t^.key := key;
    t^.left := nil;
    t^.right := nil
  end
  else if key < t^.key then
    insert(t^.left, key)
  else if key > t^.key then
    insert(t^.right, key)
end;

function pathLength(t: tree; depth: integer): integer;
begin
  if t = nil then
    pathLength := 0
  else
    pathLength := depth + pathLength(t^.left, depth + 1) + pathLength(t^.right, depth + 1)
end;

procedure free(t: tree);
begin
  if t <> nil then
  begin
    free(t^.left);
    free(t^.right);
    dispose(t)
  end
end;

begin
  read(rounds);
  seed := 1;
  total := 0;
  for round := 1 to rounds do
  begin
    root := nil;
    for i := 1 to keys do
    begin
      seed := (seed * 75 + 74) mod 65537;
      insert(root, seed)
    end;
    total := total + pathLength(root, 1);
    free(root)
  end;
  writeln(total)
end.
