uses sysutils, strutils;
var
  s, piece: ansistring;
  n: integer;
  x: double;
  year, month, day: word;
begin
  x := 1234.567;
  writeln(FloatToStr(0.1), ' ', FloatToStr(1e15), ' ', FloatToStr(1e-5), ' ', FloatToStr(-x), ' ', FloatToStr(0), ' ', FloatToStr(1.234e-6));
  writeln(Format('%8.3e|%g|%n|%e|%*d|%u', [x, 0.5, 1234567.891, 1.5, 4, 2, -1]));
  writeln(FormatFloat('#,##0.00', x), ' ', FormatFloat('0.###', 0.5), ' ', FormatFloat('#.##', 0.5), ' ', FormatFloat('000', -7), ' ', FormatFloat('0.00E+00', x));
  writeln(FloatToStrF(x, ffFixed, 8, 2), ' ', FloatToStrF(x, ffGeneral, 5, 2), ' ', FloatToStrF(x, ffExponent, 5, 2), ' ', FloatToStrF(x, ffNumber, 8, 1));
  writeln(BoolToStr(true), BoolToStr(false, true), BoolToStr(true, 'y', 'n'), ' ', IntToHex(255, 4), ' ', IntToHex(4096, 1), ' ', binstr(5, 8));
  writeln(TryStrToInt('12', n), n, TryStrToInt('1 2', n), StrToFloat('2.5e1'):5:1, StrToFloatDef('x', 1):4:1, StrToInt64('5000000000'));
  s := 'The quick brown fox';
  writeln(StringReplace(s, 'O', '0', [rfReplaceAll, rfIgnoreCase]), '|', StringReplace(s, 'o', '', []), '|', QuotedStr('it''s'));
  writeln(SameText('Ab', 'aB'), CompareStr('a', 'b') < 0, CompareText('B', 'a') > 0, CharInSet('x', ['a'..'z']));
  writeln(LeftStr(s, 3), RightStr(s, 3), RightStr(s, 99), MidStr(s, 5, 5), ReverseString(s), DupeString('ab', 3));
  writeln(PosEx('o', s, 14), ' ', RPos('o', s), ' ', PadLeft('x', 3), PadRight('x', 3), AddChar('0', '7', 3), DelSpace(s));
  writeln(WordCount(s, [' ']), ExtractWord(3, s, StdWordDelims), AnsiStartsStr('The', s), AnsiEndsText('FOX', s), AnsiContainsStr(s, 'Quick'));
  for piece in SplitString('a,b,,c', ',') do
    write('[', piece, ']');
  writeln(IfThen(n > 99, 'big', 'small'), ' ', SScanf('Game 17: red', 'Game %d: %s', [@n, @s]), ' ', n, ' ', s);
  DecodeDate(45000.75, year, month, day);
  writeln(year, ' ', month, ' ', day, ' ', DayOfWeek(45000), ' ', FormatDateTime('yyyy-mm-dd hh:nn:ss ddd mmm', 45000.75))
end.
