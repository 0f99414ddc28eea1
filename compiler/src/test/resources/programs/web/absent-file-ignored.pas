program Absent(output);
var notes:packed file of char;
begin reset(notes,'absent.txt  ');
writeln('not reached');
end.
