program Absent(output);
var notes:packed file of char;
begin reset(notes,'absent.txt','/I');
writeln(eof(notes));
end.
