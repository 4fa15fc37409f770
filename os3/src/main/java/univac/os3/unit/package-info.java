/** Opens the file of an assignment. Each kind of device has a unit, which checks the labels and picks the access method. */
@API(status = API.Status.INTERNAL)
package univac.os3.unit;

import org.apiguardian.api.API;
