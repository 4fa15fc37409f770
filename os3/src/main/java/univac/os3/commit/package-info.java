/** Decides when a job's writes on its images count, and what one undo takes back. */
@API(status = API.Status.INTERNAL)
package univac.os3.commit;

import org.apiguardian.api.API;
