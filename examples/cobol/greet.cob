*> Asks two questions. It is in free layout, which u9400 finds for itself.
identification division.
program-id. greet.
data division.
working-storage section.
01 visitor  pic x(10).
01 born     pic 9(4).
01 age      pic -(4)9.
procedure division.
    display "What is your name?"
    accept visitor
    display "In which year were you born?"
    accept born
    compute age = 1975 - born
    display visitor " in 1975:" age
    stop run.
