program Absent(output);
var notes:packed file of char;
begin reset(notes,'absent.txt  ');
end.
