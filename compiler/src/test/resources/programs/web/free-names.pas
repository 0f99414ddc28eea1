program Names(output);
{ What Free Pascal reserves or predeclares is the program's to use. }
label 9999,10000;
const shl=2;
type byte=0..9;string=packed array[1..3]of char;
var xor,uses,result,length,out,name_of_file:integer;str:string;
function inc(k:byte):integer;
begin result:=k;inc:=k+1;end;
procedure exit;begin goto 9999;end;
begin str:='abc';xor:=shl;uses:=inc(4);length:=-7;out:=length mod 3;
writeln(xor:1,uses:2,result:2,out:3,str:4,round(-2.5):3,round(0.5):2);
for name_of_file:=1 to 3 do
case name_of_file of 1:write('one ');others:write('more ');3:writeln('three');end;
case 5 of 1:writeln('no label fits, and nothing happens');end;
exit;
10000:writeln('skipped');
9999:writeln(xor:0,xor);end.
