/**
 * The run processor: turns cards into checked, immutable job plans. {@link univac.jcl.Deck#read} is the way in.
 *
 * <p>A job passes through three stages.
 *
 * <ol>
 *   <li>{@code Scanner} divides the cards into items: statements, data sets and job ends. {@code StatementScanner}
 *       reads one card's statements, and {@code Ocl} reads System/3's.
 *   <li>{@code Expander} obeys symbols, IF, GO and users' jprocs, with {@code Symbols} and {@code Jproc}.
 *   <li>{@code Planner} makes each remaining statement an {@link univac.jcl.Action} for the supervisor. It has a class
 *       for each family of statements, such as {@code DeviceSets}, {@code FileStatements} and {@code Jprocs}.
 * </ol>
 *
 * <p>The stages share one package because the released classes lie on both sides of them: {@code Deck} and {@code
 * JobStream} call them, and they make {@code Action} and {@code Job}. A stage in a package of its own would be a cycle.
 */
package univac.jcl;
