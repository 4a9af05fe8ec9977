% Sections 2.3.3 and 2.3.5.
declare X Age Partial Ring Other Append in
X=person(name:"George" age:25)
{Browse {Arity X}}
{Browse {Label X}}
{Browse X.age}
{Browse "E=mc^2"}
{Browse [10 mod 3  ~7 div 2  2.0e2/8.0  ~2.0E~2  apple<pear  {IsProcedure Browse}]}
{Browse [1 2 3]=='|'(1 2|3|nil)}

% Binding two partial values makes them equal.
Partial=person(age:Age)
{Browse Partial}
Partial=person(age:25)
{Browse Age}

% Values can have cycles.
Ring=a|Ring
Other=a|a|Other
{Browse Ring}
{Browse Ring==Other}

proc {Append Xs Ys ?Zs}
   case Xs of H|T then local Rest in Zs=H|Rest {Append T Ys Rest} end
   else Zs=Ys end
end
{Browse {Append [1 2] [3]}}
