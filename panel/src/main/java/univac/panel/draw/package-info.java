/** Pictures as lists of shapes and controls, with the lettering and colours that all views share. */
@API(status = API.Status.INTERNAL)
package univac.panel.draw;

import org.apiguardian.api.API;
