/**
 * The numbers on which machine code and the supervisor agree: supervisor calls, the FILE call's codes and the file
 * control block. Stored programs depend on them, so none may change. docs/reference/supervisor-calls.md describes those
 * that a program may make for itself.
 *
 * <p>The calls that only macros and compiled programs make follow. An error routine of 0 means none.
 *
 * <table>
 * <caption>Island code, phases and dumps</caption>
 * <tr><th>SVC<th>Macro<th>Given
 * <tr><td>4<td>TYIELD<td>
 * <tr><td>6<td>SETIME<td>R1 interval; R0 has 1 to wait, and 2 for seconds
 * <tr><td>12, 20<td>AWAKE, DETACH<td>R1 the ECB or 0; R15 the error routine
 * <tr><td>15<td>STXIT, EXIT<td>R1's top byte is X'40' to attach or X'80' to exit, plus 0 IT, 4 AB, 8 OC or X'0C' PC.
 * The rest of R1 is the entry, or 0 to remove it, and R0 the save area. For OC it points to four words: entry, save
 * area, buffer, length.
 * <tr><td>17<td>GETINF<td>R0 = 4; R1 three words: area, length, offset
 * <tr><td>19<td>ATTACH<td>R1 the ECB; R0 the entry point; R15 the error routine
 * <tr><td>24, 25<td>LOAD, LOADR, FETCH<td>R1 the name, with the top bit set for FETCH; R0 the address or 0; R15 the
 * error routine
 * <tr><td>27<td>DUMP<td>R0 code
 * <tr><td>29<td>SNAP<td>R1 first address, R0 last
 * <tr><td>67<td>LOADI<td>R1 four words: name, area, length, error routine
 * <tr><td>153<td>A call of an overlay<td>Issued by a stub in {@code KL$OCP}. It changes no register.
 * </table>
 *
 * <p>An ECB has 8 bytes, of which the first has bit X'80'. By that, SVC 1 tells it from a CCB.
 *
 * <p>In the calls for input and output, R1 is the DTF, CDIB, CCB or PIOCB, and is left as it was. A call that takes an
 * exit sets R14, and a file's IOREG, VARBLD and RECSIZE registers are results too.
 *
 * <table>
 * <caption>The input and output macros</caption>
 * <tr><th>SVC<th>Macro<th>R0<th>R15
 * <tr><td>0<td>EXCP<td><td>
 * <tr><td>1, 32<td>WAIT, RDFCB<td>The error routine, or 0<td>
 * <tr><td>33<td>ALLOC, with R1 an LFD name<td>The error routine, or 0<td>The cylinders, or 0
 * <tr><td>34, 35<td>EXTEND, SCRTCH, likewise<td>The error routine, or 0<td>
 * <tr><td>37<td>OBTAIN, with R1 its list<td>The error routine, or 0<td>The pack's number, or 0
 * <tr><td>38<td>OPEN<td>The RIB, or 0<td>
 * <tr><td>39, 40, 41, 42<td>CLOSE, FEOV, SETFL, ENDFL<td><td>
 * <tr><td>49<td>CNTRL<td>256 times the motion now, plus that after the next line or 255<td>1 SP, 2 SK, 3 REW, 4 RUN, 5
 * FSF, 6 BSF, 7 FSR, 8 BSR, 9 WTM, 10 ERG
 * <tr><td>150<td>The others<td>The work area, the PCA, POINT's address, PRTOV's routine or DMSEL's key; or 0<td>1 GET,
 * 2 PUT, 3 and 4 READ KEY and ID, 5 to 8 WRITE KEY, NEWKEY, ID and AFTER, 9 WAITF, 10 RELSE, 11 TRUNC, 12 PRTOV, 13 to
 * 16 select the first, equal, not less and greater, 17 ESETL, 18 to 20 DMINP plain, SEQ and RAN, 21 to 23 DMOUT
 * likewise, 24 DMUPD, 25 DMDEL, 26 NOTE, 27 POINT, 28 POINTS
 * <tr><td>151<td>The return from a DTFIA's ERRO routine<td><td>
 * <tr><td>152<td>A branch to a link in an 8410 file's table<td><td>
 * </table>
 *
 * <p>SVC 135 is behind the sort's macros. {@code SG$ORT} is that call and {@code BR 14}, so a request goes to IN, OUT
 * or FIN by putting that address in R14. An address of 0 leaves R14 alone. A request is for the sort that was opened
 * last and is not yet over.
 *
 * <table>
 * <caption>Sorting</caption>
 * <tr><th>R0<th>Request<th>Given<th>Result
 * <tr><td>1<td>Open<td>R1 the table<td>R0 is 0 with IN, 1 with OUT for a sort that is resumed, or 2 if the step is to
 * end after its estimate
 * <tr><td>2<td>Release<td>R1 the record<td>
 * <tr><td>3<td>End the input<td><td>OUT
 * <tr><td>4<td>Return<td><td>R0 and R1 are the record, or 0 with FIN
 * <tr><td>5<td>Release to a merge<td>R1 the record, R10 its file<td>
 * <tr><td>6<td>Return from a merge<td>R1 the last winner's successor, or 0<td>R0 and R1 are the winner and R10 its
 * file, or 0 with FIN. R0 is 0 too for a deleted winner.
 * <tr><td>7<td>Close<td>R1 the table<td>Ends a sort whose FIN is 0, or that has not given all its records
 * </table>
 *
 * <p>SVC 137, TYPEIN, reads a line of standard input under {@code u9400 cobol}, and checks a number. R1 points to five
 * words: an item's name and its length, an area and its length, and the digits allowed before the point. R0 has 1 in
 * place of the console, 2 for a number, 4 if it is signed, and 8 for a decimal comma. It comes back as 1, or 0 if the
 * program is to use ACCEPT or ASK instead.
 *
 * <p>A file control block with a label routine has, from offset 80: the routine's address (4); the address of 80 bytes
 * for the program's labels, or 0 (4); the occasion (1); the label's number (1); the reply (1); a spare byte; and the
 * SVC 44 to which the routine goes when it ends.
 *
 * <p>A label routine is called at each group of tape labels, with the request's registers and its own address in R14.
 * The occasion is 0 for the file's header, 1 for its trailer, and 2 and 3 for those between reels. It replies 0 to
 * write no label, 1 for the last, and 2 for another.
 */
@API(status = API.Status.INTERNAL)
package univac.os3.abi;

import org.apiguardian.api.API;
