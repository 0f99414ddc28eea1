program Dialog(output);
{ A text that is never named is the terminal, and may be reset for each answer. }
var termin,termout:packed file of char;k:integer;
begin rewrite(termout);
for k:=1 to 4 do begin write(termout,k:1,': ');break(termout);
reset(termin);if eoln(termin)then readln(termin);
while not eoln(termin)do begin write(termout,termin^);get(termin);end;
writeln(termout,'.');end;
end.
