       IDENTIFICATION DIVISION.
       PROGRAM-ID. TEXTS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  T       PIC X(20).
       01  N       PIC 99.
       01  M       PIC 99.
       01  P       PIC 99 COMP.
       01  SOUGHT  PIC XX VALUE "AB".
       01  DEBIT   PIC S9(4) VALUE -1010.
       01  SHOWN   PIC -9(4).
       01  PARTS.
           05  A   PIC X(4).
           05  DA  PIC XX.
           05  CA  PIC 9.
           05  B   PIC X(4) JUSTIFIED.
           05  C   PIC 999.
       01  LONG    PIC X(700) VALUE ALL "XY ".
       01  BIG     PIC 9(4).
       PROCEDURE DIVISION.
           MOVE "AABABBA,CAB.AB" TO T
           MOVE 0 TO N M
           INSPECT T TALLYING N FOR ALL SOUGHT M FOR ALL "A" "B"
           DISPLAY N " " M
           MOVE 0 TO N M
           INSPECT T TALLYING N FOR LEADING "A"
               M FOR CHARACTERS AFTER "," BEFORE "."
           DISPLAY N " " M
           MOVE 0 TO N
           INSPECT T TALLYING N FOR ALL "A" AFTER "?"
           INSPECT T TALLYING N FOR CHARACTERS BEFORE "?"
           DISPLAY N
           INSPECT T REPLACING FIRST "BA" BY "--"
               ALL "A" BY "*" AFTER ","
           DISPLAY T "|"
           INSPECT T CONVERTING "AB*" TO "ab+" BEFORE "."
           DISPLAY T "|"
           INSPECT T REPLACING LEADING "a" BY ZERO
           INSPECT T REPLACING CHARACTERS BY "#" AFTER "."
           DISPLAY T "|"
           INSPECT DEBIT REPLACING ALL "0" BY "7"
           MOVE DEBIT TO SHOWN
           DISPLAY SHOWN
           MOVE 0 TO BIG
           INSPECT LONG TALLYING BIG FOR ALL "X" ALL SPACE
           DISPLAY BIG
           INSPECT LONG REPLACING ALL "Y" BY "Z" AFTER " "
           DISPLAY LONG (1:8) LONG (695:) "|"
           MOVE ALL "." TO T
           MOVE 3 TO P
           STRING "ONE TWO" DELIMITED SPACE "+" SOUGHT DELIMITED SIZE
               "X--Y" DELIMITED "--" INTO T POINTER P
               NOT ON OVERFLOW DISPLAY T " " P
           END-STRING
           STRING LONG DELIMITED SIZE INTO T POINTER P
               ON OVERFLOW DISPLAY T " " P
           END-STRING
           MOVE "ABCDEF,,XY;;;42;REST" TO T
           MOVE 1 TO P N
           UNSTRING T DELIMITED ",," OR "," OR ALL ";"
               INTO A DELIMITER DA COUNT CA B C POINTER P TALLYING N
               ON OVERFLOW DISPLAY PARTS " " P " " N
           END-UNSTRING
           UNSTRING T INTO A B NOT ON OVERFLOW DISPLAY "ALL TAKEN"
           END-UNSTRING
           DISPLAY A B.
