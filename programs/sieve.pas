program Sieve;
{ The primes up to a limit, by the sieve of Eratosthenes. }
const
  Limit = 500;
  PerLine = 12;
var
  crossedOut: array[2..Limit] of boolean;
  n, multiple, found: integer;
begin
  for n := 2 to Limit do
    if not crossedOut[n] then
    begin
      write(n:5);
      found := found + 1;
      if found mod PerLine = 0 then
        writeln;
      { Smaller multiples have a smaller factor, and are gone already. }
      multiple := n * n;
      while multiple <= Limit do
      begin
        crossedOut[multiple] := true;
        multiple := multiple + n
      end
    end;
  writeln;
  writeln(found, ' primes up to ', Limit)
end.
