{$mode objfpc}
function kind(x: shortint): string; begin kind := 'shortint' end;
function kind(x: byte): string; begin kind := 'byte' end;
function kind(x: smallint): string; begin kind := 'smallint' end;
function kind(x: word): string; begin kind := 'word' end;
function kind(x: longint): string; begin kind := 'longint' end;
function kind(x: cardinal): string; begin kind := 'cardinal' end;
function kind(x: int64): string; begin kind := 'int64' end;
function kind(x: qword): string; begin kind := 'qword' end;
var b: byte; w: word; i: longint;
begin
  b := 200; w := 65535; i := -3;
  writeln(kind(127), ' ', kind(128), ' ', kind(256), ' ', kind(32768), ' ', kind(65536));
  writeln(kind(2147483648), ' ', kind(4294967296), ' ', kind(9223372036854775808), ' ', kind(-129));
  writeln(sizeof(1), sizeof(300), sizeof(70000), sizeof(5000000000), ' ', kind(100 + 100));
  writeln(hi($1234), ' ', lo($12345678), ' ', swap($1234), ' ', hi(b), ' ', lo(w));
  writeln(kind(not b), ' ', kind(b and w), ' ', kind(i shl 1), ' ', kind(-b), ' ', kind(pred(w)));
  writeln(not b, ' ', i shr 1, ' ', w shl 16)
end.
