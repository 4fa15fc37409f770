/**
 * Makes a job's plan from its scanned statements.
 *
 * <p>{@code Expander} obeys symbols, IF, GO and users' jprocs. {@code Planner} makes each remaining statement an {@link
 * univac.jcl.Action} for the supervisor, and has a class for each family of statements, such as {@code DeviceSets},
 * {@code FileStatements} and {@code Jprocs}.
 */
@API(status = API.Status.INTERNAL)
package univac.jcl.plan;

import org.apiguardian.api.API;
