program WordTree;
{ Counts the words of its input in a binary search tree, and lists them in order. }
type
  Tree = ^Node;
  Node = record
    spelling: string[30];
    count: integer;
    before, after: Tree
  end;
var
  root: Tree;
  current: string;
  c: char;

procedure Add(var t: Tree; const spelling: string);
begin
  if t = nil then
  begin
    new(t);
    t^.spelling := spelling;
    t^.count := 1;
    t^.before := nil;
    t^.after := nil
  end
  else if spelling < t^.spelling then
    Add(t^.before, spelling)
  else if spelling > t^.spelling then
    Add(t^.after, spelling)
  else
    inc(t^.count)
end;

procedure ListAndFree(t: Tree);
begin
  if t <> nil then
  begin
    ListAndFree(t^.before);
    writeln(t^.count:4, ' ', t^.spelling);
    ListAndFree(t^.after);
    dispose(t)
  end
end;

procedure EndWord;
begin
  if current <> '' then
    Add(root, current);
  current := ''
end;

begin
  while not eof do
  begin
    read(c);
    if c in ['a'..'z', 'A'..'Z'] then
      current := current + lowercase(c)
    else
      EndWord
  end;
  EndWord;
  ListAndFree(root)
end.
