{$mode objfpc}{$H+}{$modeswitch nonlocalgoto}
label 9;
var n: integer; kept: string;
procedure outer(depth: integer);
label 1;
var own: string; list: array of string;
  procedure inner(text: string; left: integer);
  var copy: string;
  begin
    copy := text + stringofchar('x', 100);
    if left > 0 then inner(copy, left - 1);
    if depth = 0 then goto 1;
    outer(depth - 1);
    kept := own;
    goto 9
  end;
begin
  own := stringofchar('o', depth + 1);
  setlength(list, 2); list[1] := own;
  inner(own, 2);
1: if n = 1 then writeln(own, ' ', list[1])
end;
begin
  n := 0;
9: inc(n);
  if n < 3000 then outer(2);
  writeln(n, ' ', kept)
end.
