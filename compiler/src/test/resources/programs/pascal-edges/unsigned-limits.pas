{$mode objfpc}{$H+}
uses sysutils, math;
var q, r: qword; c: cardinal; b: byte; i: int64; code: integer; s: string; d: double;
begin
  q := high(qword); r := qword(high(int64)) + 1; c := high(cardinal); b := 200; i := -1;
  writeln(q div r, ' ', q mod r, ' ', q - r, ' ', q shr 63, ' ', q > r, ' ', r > c, ' ', r + b);
  writeln(pred(q), ' ', succ(r), ' ', odd(q), ' ', lo(r), ' ', hi(r), ' ', swap(r), ' ', not r);
  writeln(max(q, r), ' ', min(q, r), ' ', inttostr(q), ' ', inttohex(q, 4), ' ', c + i);
  dec(r); write(r, ' '); inc(r, 2); writeln(r);
  str(q:22, s); writeln(s);
  val('18446744073709551616', r, code); writeln(code <> 0);
  val('$8000000000000000', r, code); writeln(r, ' ', code);
  d := q; writeln(d:0:0);
  for q := r - 2 to r + 1 do
    case q of
      0..9223372036854775806: write('a');
      9223372036854775807..9223372036854775808: write('b');
    else write('c')
    end;
  writeln;
  writeln(format('%u %x %x', [r, i, longint(-1)]))
end.
