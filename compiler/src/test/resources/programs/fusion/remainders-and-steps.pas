{ Tests of bits, remainders and members, loops with strides, and moves that depend on each other. }
var
  i, j, a, b, stride: integer;
  big: int64;

begin
  for i := -9 to 9 do
  begin
    write(i:3, i div 1:4, i div 4:4, i mod 1:3, i mod 4:3, ' ');
    if i mod 4 = 0 then write('4');
    if i mod 3 <> 0 then write('x');
    if odd(i) then write('o');
    if i and 6 = 0 then write('b');
    if i * 40 in [0, 80, 240..255] then write('s');
    for j := -2 to 2 do
      if (j <> 0) and (i mod j = 0) then write(j:3);
    big := int64(i) * 3000000001;
    writeln(big div 4294967296:4, big mod 4294967296:12)
  end;
  stride := 7;
  i := 0;
  repeat
    write(i:3);
    i := i + stride
  until i > 21;
  repeat
    write(i:3);
    i := i - 9
  until i < 1;
  i := -i;
  while i <= stride * 2 do
    i := i + i;
  a := 1;
  b := a;
  a := i;
  i := a;
  writeln(a:4, b:4, i:4)
end.
