program Lines;
{ With /I, each line starts by passing the end of the one before, the first line too. }
var termin,termout:packed file of char;
function inputln:boolean;
begin if not eof(termin)then get(termin);
inputln:=not eof(termin);
if not eof(termin)then begin write(termout,'[');
while not eoln(termin)do begin write(termout,termin^);get(termin);end;
writeln(termout,']');end;end;
begin rewrite(termout,'TTY:','/O');reset(termin,'TTY:','/O/I');
while inputln do begin break(termout);breakin(termin,true);end;
end.
