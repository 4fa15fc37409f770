/** The 8410 disc sort of UP-7651, which {@code // EXEC SORT8410} runs. Each of its halts keeps its four-digit code. */
package univac.sortmerge.disc8410;
