uses math;
var
  xs: array[1..4] of double = (2.5, -1, 8, 0.5);
  ns: array of integer;
  x: double;
  q, r: integer;
begin
  x := 0.5;
  ns := [4, 9, -2];
  writeln(tan(x):0:6, arcsin(x):9:6, arccos(x):9:6, arctan2(x, -1):9:6, sinh(x):9:6, cosh(x):9:6, tanh(x):9:6);
  writeln(log10(1000):0:6, log2(x):10:6, logn(3, 81):9:6, hypot(3, 4):4:1, intpower(x, 3):6:3, degtorad(90):7:4, radtodeg(x):8:4);
  writeln(sum(xs):0:2, mean(xs):5:2, maxvalue(xs):5:2, minvalue(xs):6:2, ' ', maxintvalue(ns), ' ', minintvalue(ns));
  writeln(sign(-x), ' ', ensurerange(15, 0, 10), ' ', inrange(5, 1, 9), ' ', ifthen(x > 1, 1, 2), ' ', comparevalue(1, 2), ' ', 2 ** 10);
  divmod(17, 5, q, r);
  writeln(q, ' ', r, ' ', roundto(2.567, -2):0:3, ' ', samevalue(x, 0.5), ' ', iszero(x), ' ', isnan(nan), ' ', isinfinite(infinity), ' ', x < infinity);
  writeln(frac(-x - 2):0:1, ' ', int(-x - 2):0:1, ' ', round(x), ' ', round(x + 1), ' ', max(x, 1):0:1)
end.
