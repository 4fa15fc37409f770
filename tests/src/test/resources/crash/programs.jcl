// JOB BUILD
// EXEC COBL85
/$
       IDENTIFICATION DIVISION.
       PROGRAM-ID. FILES.
      * A card tells it the organisation of file F, how to open it,
      * how many records to write, and what to put in them.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT S ASSIGN TO DISC-F-F.
           SELECT C ASSIGN TO DISC-F-F.
           SELECT R ASSIGN TO DISC-F-F ORGANIZATION RELATIVE
               ACCESS RANDOM RELATIVE KEY PLACE.
           SELECT X ASSIGN TO DISC-F-F ORGANIZATION INDEXED
               ACCESS RANDOM RECORD KEY X-KEY.
           SELECT W ASSIGN TO DISC-W-F.
       I-O-CONTROL.
           RERUN EVERY 50 RECORDS OF C.
       DATA DIVISION.
       FILE SECTION.
       FD  S.
       01  S-LINE            PIC X(80).
       FD  C.
       01  C-LINE            PIC X(80).
       FD  R.
       01  R-LINE            PIC X(80).
       FD  X.
       01  X-LINE.
           05  X-KEY         PIC X(4).
           05  FILLER        PIC X(76).
       SD  W.
       01  W-LINE            PIC X(80).
       WORKING-STORAGE SECTION.
       01  REQUEST.
           05  WORK-NAME     PIC X(8).
           05  HOW-MANY      PIC 9(4).
           05  TAG           PIC X(4).
       01  ENTRY-LINE.
           05  PLACE         PIC 9(4).
           05  TAGS          PIC X(4) OCCURS 19.
       01  N                 PIC 9(4).
       PROCEDURE DIVISION.
       BEGIN.
           ACCEPT REQUEST
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 19
               MOVE TAG TO TAGS (N)
           END-PERFORM
           EVALUATE WORK-NAME
               WHEN "OUTPUT" OPEN OUTPUT S
               WHEN "EXTEND" OPEN EXTEND S
               WHEN "UPDATE" OPEN I-O S
               WHEN "RERUN" OPEN EXTEND C
               WHEN "R-OUTPUT" OPEN OUTPUT R
               WHEN "R-UPDATE" OPEN I-O R
               WHEN "X-OUTPUT" OPEN OUTPUT X
               WHEN "X-UPDATE" OPEN I-O X
               WHEN "SORT" SORT W DESCENDING W-LINE USING S GIVING S
                   STOP RUN
           END-EVALUATE
           PERFORM ONE VARYING N FROM 1 BY 1 UNTIL N > HOW-MANY
           STOP RUN.
       ONE.
           COMPUTE PLACE = 1 + FUNCTION MOD (N * 37, 601)
           EVALUATE WORK-NAME (1:2)
               WHEN "UP" READ S AT END STOP RUN END-READ
                   REWRITE S-LINE FROM ENTRY-LINE
               WHEN "RE" WRITE C-LINE FROM ENTRY-LINE
               WHEN "R-" WRITE R-LINE FROM ENTRY-LINE
                   INVALID KEY REWRITE R-LINE END-WRITE
               WHEN "X-" WRITE X-LINE FROM ENTRY-LINE
                   INVALID KEY DELETE X END-WRITE
               WHEN OTHER WRITE S-LINE FROM ENTRY-LINE
           END-EVALUATE.
/*
// EXEC ASM
/$
SECTORS  START 0
* A card tells it to load the 8410's indexed file, to add to that, or
* to change the direct file, and gives what to put in the records.
         BALR  12,0
         USING *,12
         LA    1,CARD
         LA    0,16
         SVC   130
         MVC   W+8(4),CARD+12
         CLI   CARD,C'D'
         BE    DIRECT
         CLI   CARD,C'A'
         BE    ADD
         OPEN  L
LOAD     AP    N,=P'20'
         BAL   9,KEY
         WRITE L,NEWKEY
         CP    N,=P'1200'
         BL    LOAD
         CLOSE L
         EOJ
ADD      OPEN  A
         PACK  N,CARD+10(2)
MORE     AP    N,=P'53'
         BAL   9,KEY
         WRITE A,NEWKEY
         CP    N,=P'1100'
         BL    MORE
FULL     CLOSE A
         EOJ
DIRECT   OPEN  P
         GET   P,W
         DC    CL6'000007'
         MVC   W+20(4),CARD+12
         PUT   P,W
         DC    CL6'000007'
         CLOSE P
         EOJ
KEY      UNPK  W(4),N
         OI    W+3,C'0'
         BR    9
TWICE    LH    14,0(,15)
NONE     BR    14
N        DC    PL3'0'
CARD     DS    CL16
D        DC    C'000000'
F        DC    C'KEYED   '
E        DC    C'DIRECT  '
G        DC    C'0001'
T        DS    CL24
B        DS    CL165
W        DC    CL165' '
         DS    0H
L        DTFIA CRDT=D,FLID=F,GENO=G,DEV1=01,ERRO=NONE,KLEN=4,KLOC=0,   X
               RCSZ=50,RCFM=BLK,PROC=9200,IOA2=B,WORK=W,IORT=LOAD,     X
               XPDT=D,DTAR=FULL,SQCH=NONE,DVNO=1
A        DTFIA CRDT=D,FLID=F,GENO=G,DEV1=01,ERRO=NONE,KLEN=4,KLOC=0,   X
               RCSZ=50,RCFM=BLK,PROC=9200,IOA2=B,WORK=W,IORT=ADDRTR,   X
               IOA1=B,KARG=W,ADAR=FULL,DUPR=TWICE,RTRV=NONE,DVNO=1,    X
               TYPE=RANDOM,UPDT=YES
P        DTFDA CRDT=D,FLID=E,GENO=G,DEV1=01,NODV=1,TABL=T,XPDT=D
         END
/*
// EXEC LNKEDT
/$
         LOADM FILES
         INCLUDE FILES
/*
// EXEC LNKEDT
/$
         LOADM SECTORS
         INCLUDE SECTORS
/*
// EXEC LIBS
/$
 FIL D0=$Y$LOD
 COP ,L,FILES,D0
 COP ,L,SECTORS,D0
/*
/&
