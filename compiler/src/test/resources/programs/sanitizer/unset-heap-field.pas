type
  Link = ^Node;
  Node = record value: integer; next: Link end;
var p: Link;
begin
  new(p);
  p^.value := 1;
  while p <> nil do
    p := p^.next
end.
