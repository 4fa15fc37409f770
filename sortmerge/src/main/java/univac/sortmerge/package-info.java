/**
 * The sorts. Each card language has a package that turns its cards into a plan for the one {@code engine}, and {@code
 * step} holds what they share as job steps. {@link univac.sortmerge.Sorts} names them all.
 */
package univac.sortmerge;
