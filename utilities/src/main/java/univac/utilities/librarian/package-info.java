/** LIBS, which files, copies, corrects and lists the modules of libraries. */
@API(status = API.Status.INTERNAL)
package univac.utilities.librarian;

import org.apiguardian.api.API;
