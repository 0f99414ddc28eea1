{$mode tp}
{$define LOUD}
{$M 16384,0,655360}{$N+,E+}
(* In this mode an integer has 16 bits, and a function's bare name calls it. *)
type
  Test = function(n: integer): boolean;
var
  calls, i: integer;
  check: Test;

function Countdown: integer;
begin
  inc(calls);
  if calls < 3 then
    Countdown := Countdown + 1
  else
    Countdown := 0
end;

function Even(n: integer): boolean; far;
begin
  inc(calls);
  Even := not odd(n)
end;

begin
  writeln(sizeof(integer), ' ', maxint, ' ', Countdown, ' ', ord(^M));
  check := Even;
  {$B+}
  writeln(check(1) and check(2), ' ', calls);
  for i := 1 to 9 do
  begin
    write(i);
    i := i + 1;
    if i > 6 then
      break
  end;
  {$ifdef LOUD}
    {$ifndef LOUD} nonsense {$else} writeln('!'); {$endif}
  {$else}
    more nonsense
  {$endif}
end.
