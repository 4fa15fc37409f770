/**
 * The run processor: turns cards into checked, immutable job plans. {@link univac.jcl.Deck#read} is the way in.
 *
 * <p>Cards are scanned into items (statements, data sets and job ends). Each job's items are then obeyed or planned
 * in order: symbols, IF and GO act at once, and all else becomes an {@link univac.jcl.Action} for the supervisor.
 */
package univac.jcl;
