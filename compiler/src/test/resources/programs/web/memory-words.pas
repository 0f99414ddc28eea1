{1:}{$C-,A+,D-}{[$C+,D+]}program Words;
{ Words that are by turns integers, ratios and bytes, on their way through a file. }
type eightbits=0..255;
fourquarters=packed record b0:eightbits;b1:eightbits;b2:eightbits;b3:eightbits;end;
choices=1..3;
memoryword=record case choices of 1:(int:integer);2:(gr:real);3:(qqqq:fourquarters);end;
var words:file of memoryword;bytes:packed file of eightbits;
name:packed array[1..12]of char;w:memoryword;third:real;
begin name:='words.bin   ';
w.gr:=1.0;writeln(w.int:1,' ',w.qqqq.b3:1);
w.int:=-1073741824;writeln(w.gr:4:1);
third:=1/3;w.gr:=third;writeln(w.int:1,' ',round(w.gr*1500000000):1);
rewrite(words,name,'/O');
words^.int:=258;put(words);words^.gr:=0.5;put(words);close(words);
reset(bytes,name,'/O');
while not eof(bytes)do begin write(bytes^:3);get(bytes);end;
writeln;
setpos(bytes,-1);writeln(curpos(bytes):1,eof(bytes):6);
setpos(bytes,7);writeln(bytes^:1,' ',curpos(bytes):1);
get(bytes);get(bytes);writeln(erstat(bytes):1,eof(bytes):6);
end.{:1}
