/** Takes the blocks of a tape file apart into records, in IBM's formats and ANSI's. */
@API(status = API.Status.INTERNAL)
package univac.disks.records;

import org.apiguardian.api.API;
