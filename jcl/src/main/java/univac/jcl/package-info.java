/**
 * Divides a deck into jobs, and holds the checked, immutable plans that are made of them. {@link univac.jcl.Deck#read}
 * is the way in.
 *
 * <p>{@code Scanner} divides the cards into items: statements, data sets and job ends. {@code StatementScanner} reads one
 * card's statements, and {@code Ocl} reads System/3's. When a job's turn comes, the package {@code plan} makes a {@link
 * univac.jcl.Job} of its items.
 */
package univac.jcl;
