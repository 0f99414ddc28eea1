{ An array of characters is a text; one that starts at 0 ends at its first zero. }
var
  fromZero: array[0..7] of char;
  fromOne: array[1..8] of char;
  s: string;
begin
  fromZero := 'abc';
  fromOne := 'abc';
  s := fromZero;
  write(length(s), ' ');
  s := fromOne;
  writeln(length(s), ' [', fromZero, '] [', fromZero:5, '] ', fromZero = 'abc');
  fromOne := 'abcdefgh';
  writeln(fromOne, ' ', fromOne > 'abd', ' ', fromOne + '!', ' ', pos('c', fromOne))
end.
