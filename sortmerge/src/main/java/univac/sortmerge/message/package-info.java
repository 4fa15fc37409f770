/** The numbered messages of all the sorts. */
@API(status = API.Status.INTERNAL)
package univac.sortmerge.message;

import org.apiguardian.api.API;
