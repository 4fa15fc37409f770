/** The forms in which a host file holds a copybook's rows: CSV, JSON Lines and a workbook. */
@API(status = API.Status.INTERNAL)
package univac.console.copybook.form;

import org.apiguardian.api.API;
