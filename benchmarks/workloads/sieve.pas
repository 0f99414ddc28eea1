{ Loops over globals in the main program: the sieve of Eratosthenes. }
program sieve;

const
  limit = 50000;

var
  isPrime: array[2..limit] of boolean;
  rounds, round, i, multiple, primes: integer;

begin
  read(rounds);
  primes := 0;
  for round := 1 to rounds do
  begin
    for i := 2 to limit do
      isPrime[i] := true;
    for i := 2 to limit do
      if isPrime[i] then
      begin
        primes := primes + 1;
        multiple := i + i;
        while multiple <= limit do
        begin
          isPrime[multiple] := false;
          multiple := multiple + i
        end
      end
  end;
  writeln(primes)
end.
