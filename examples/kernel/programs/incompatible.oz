local X in
   X=person(age:25)
   X=person(age:26)
end
