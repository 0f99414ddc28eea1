{ In which width Free Pascal shifts, inverts and squares. }
var
  i: integer;
  b: byte;
  s: shortint;
  c: cardinal;
  q: qword;
  l: int64;
  code: integer;
begin
  i := 3; b := 200; s := -1; c := 5; l := -7;
  writeln(not b, ' ', not c, ' ', not i, ' ', b shl 28, ' ', i shl 31, ' ', i shl 33, ' ', 1 shl 40);
  writeln(-i shr 1, ' ', s shr 1, ' ', c shl 31, ' ', l shr 60, ' ', 1 shl (i + 28), ' ', c - 6);
  writeln(l and 255, ' ', l or b, ' ', i xor s, ' ', l mod 4, ' ', l div 4, ' ', l div -4, ' ', odd(l));
  i := 100000;
  writeln(sqr(i), ' ', sqr(l), ' ', lo(i), ' ', hi(i), ' ', swap(i), ' ', byte(i), ' ', shortint(b));
  q := high(qword);
  writeln(q, ' ', q div 10, ' ', q mod 1000, ' ', q > 5, ' ', q - 1, ' ', q shr 63, ' ', q / 2:0:0);
  val('12x', i, code); write(i, ' ', code, ' ');
  val(' -$1F', i, code); write(i, ' ', code, ' ');
  val('', i, code); write(i, ' ', code, ' ');
  val('99999999999999999999', l, code); writeln(l, ' ', code <> 0);
  randseed := 42;
  writeln(random(100), ' ', random(100), ' ', random:0:6, ' ', random(int64(10000000000)));
  randseed := 42;
  writeln(random(100))
end.
