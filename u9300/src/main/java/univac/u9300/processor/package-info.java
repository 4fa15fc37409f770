/** The processor of the 9200 and 9300: its instruction table, its two states and its interpreter. */
@API(status = API.Status.INTERNAL)
package univac.u9300.processor;

import org.apiguardian.api.API;
