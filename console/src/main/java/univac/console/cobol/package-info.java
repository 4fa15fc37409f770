/** The cobol command, which builds a job round a bare program. */
@API(status = API.Status.INTERNAL)
package univac.console.cobol;

import org.apiguardian.api.API;
