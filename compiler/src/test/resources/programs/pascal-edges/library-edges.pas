{$mode objfpc}{$H+}
uses sysutils, strutils, math;
var piece: string; moment: tdatetime; c: currency;
begin
  moment := 36526.75;
  writeln(formatdatetime('c|t|tt|ddddd|dddddd|h a/p|hh:nn am/pm|"q"yy', moment));
  for piece in splitstring('a,b,,c,', ',') do write('[', piece, ']');
  writeln;
  writeln(sign(ansicomparestr('a', 'B')), ' ', sign(comparetext('a', 'B')), ' ', sign(comparestr('ab', 'a')));
  writeln(format('%m|%.0m|%n|%8.3e|%g', [1234.5, -2.0, 1234567.891, 0.00012, 1e20]));
  writeln(formatfloat('#,##0.0;(0);zero', 1234.56), formatfloat('0;(0);zero', -3), formatfloat('0;(0);zero', 0));
  writeln(formatfloat('0.00E+00', 12345.678), ' ', formatfloat('000', 7), ' ', formatfloat('#.##', 0.5));
  writeln(nan:8, '|', infinity:8:2, '|', neginfinity:2);
  c := 19.99;
  writeln(c * 3:0:4, ' ', c / 7:0:4, ' ', round(c), ' ', trunc(-c), ' ', c)
end.
