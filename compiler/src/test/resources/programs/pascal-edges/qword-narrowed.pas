var top: 0..18446744073709551615; small: shortint;
begin
  top := 100; small := top; writeln(small);
  top := high(qword); small := top; writeln(small)
end.
