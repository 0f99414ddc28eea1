program pk(output);
var v: array [1..5] of char; z: packed array [1..3] of char; i: integer;
procedure p(var a: array [lo..hi: integer] of char; var y: packed array [l..h: integer] of char);
begin pack(a, 2, y); writeln(z); unpack(y, a, 3); pack(a, 1, z); writeln(z); pack(a, 4, y) end;
begin for i := 1 to 5 do v[i] := chr(96 + i); p(v, z) end.
