/** Shows pictures in a window with GLFW and NanoVG, and passes on the pointer and the keys. */
@API(status = API.Status.INTERNAL)
package univac.panel.window;

import org.apiguardian.api.API;
