program index(output);
var v: array [1..3] of integer;
procedure p(var a: array [lo..hi: integer] of integer);
begin a[hi + 1] := 0 end;
begin p(v) end.
