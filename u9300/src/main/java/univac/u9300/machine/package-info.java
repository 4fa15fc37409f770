/** A whole 9200 or 9300, with the keys of its panel, and the passes of a job that an operator runs on it. */
@API(status = API.Status.INTERNAL)
package univac.u9300.machine;

import org.apiguardian.api.API;
