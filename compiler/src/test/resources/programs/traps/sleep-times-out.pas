uses crt;
begin
  delay(60000)
end.
