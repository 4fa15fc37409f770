/** The debugger, which the operator or a deck commands. */
@NullMarked
package univac.os3.debug;

import org.jspecify.annotations.NullMarked;
